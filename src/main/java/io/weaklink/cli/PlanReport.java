package io.weaklink.cli;

import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Reliability;
import io.weaklink.render.PlanWords;
import io.weaklink.render.Words;
import java.util.List;
import java.util.OptionalDouble;

/** A plan as a shopping list. */
final class PlanReport implements Report {
    private final Plan plan;
    private final OptionalDouble budget;

    PlanReport(Plan plan, OptionalDouble budget) {
        this.plan = plan;
        this.budget = budget;
    }

    @Override
    public void text(Output out) {
        List<Reliability> after = plan.after();
        out.line(
                after.size() == 1
                        ? "From " + after.get(0).direction()
                        : Words.count(after.size(), "direction") + " at once");
        out.field("Now", PlanWords.outcome(plan.before()));
        out.line("");
        PlanWords.obstacles(plan).forEach(sentence -> out.wrapped("  ", sentence));
        out.wrapped("  ", PlanWords.headline(plan, budget.isPresent()));
        if (!plan.steps().isEmpty()) {
            out.line("");
            list(out);
            out.line("");
            out.field("After it", PlanWords.outcome(after));
        }
    }

    private void list(Output out) {
        TextTable table = new TextTable(">#", "Buy", ">Copies then", ">Cost", ">In all", "Q left", ">Downtime a year");
        String about = plan.hasExactSteps() ? "" : "about ";
        double spent = 0;
        int place = 0;
        for (Plan.Step step : plan.steps()) {
            spent += step.cost();
            OptionalDouble downtime = step.downtimeMinutesPerYear();
            table.add(
                    Integer.toString(++place),
                    PlanWords.action(step) + " " + step.element(),
                    Integer.toString(step.copies()),
                    PlanWords.cost(step.cost()),
                    PlanWords.cost(spent),
                    about + Words.probability(step.unreliability()),
                    downtime.isPresent() ? about + Words.duration(downtime.getAsDouble()) : "");
        }
        table.print(out);
        if (plan.after().size() > 1) {
            out.line("  What is left is that of whichever direction is then the worst.");
        }
    }

    @Override
    public Fields json() {
        return new ReliabilityReport(plan.after().get(0))
                .json()
                .put(
                        "actions",
                        Fields.each(
                                plan.steps(), step -> Fields.of(step.element()).putAll(figures(step))))
                .put("cost", plan.cost())
                .put("optimal", plan.isOptimal())
                .put("costAtLeast", plan.leastCost())
                .put("budget", budget)
                .put("requirementsMet", plan.meetsRequirements())
                .put("unreliabilityBefore", plan.before().get(0).unreliability())
                .put("outOfReach", Fields.each(plan.obstacles(), PlanReport::fields))
                .put("directions", Fields.each(plan.after(), result -> new ReliabilityReport(result).json()));
    }

    private Fields figures(Plan.Step step) {
        return new Fields()
                .put("new", step.isNew())
                .put("copies", step.copies())
                .put("copiesBought", step.copiesBought())
                .put("cost", step.cost())
                .put("unreliability", step.unreliability())
                .put("downtimeMinutesPerYear", step.downtimeMinutesPerYear())
                .put("exact", plan.hasExactSteps());
    }

    private static Fields fields(Plan.Obstacle obstacle) {
        return new ReliabilityReport(obstacle.atBest())
                .json()
                .put(
                        "cappedBy",
                        Fields.each(
                                obstacle.causes(),
                                entry -> Fields.of(entry.element()).put("criticality", entry.criticality())));
    }

    @Override
    public List<String> columns() {
        return List.of("kind", "id", "name", "new", "copies", "copiesBought", "cost", "unreliability");
    }

    @Override
    public List<Fields> rows() {
        return Fields.each(
                plan.steps(),
                step -> new Fields()
                        .put("kind", step.element().kind().toString())
                        .put("id", step.element().id())
                        .put("name", step.element().name())
                        .putAll(figures(step)));
    }

    @Override
    public boolean fallsShort() {
        return !plan.meetsRequirements();
    }

    @Override
    public List<String> statements() {
        return plan.statements();
    }

    @Override
    public List<String> warnings() {
        return plan.after().stream()
                .flatMap(result -> result.warnings().stream())
                .toList();
    }
}
