package io.weaklink.render;

import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.network.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A plan in sentences, for the terminal, the window and the report. */
public final class PlanWords {
    private static final int MOST_OBSTACLES = 5;

    /** The planner aims for 1%; the rest is room for the error of estimates. */
    private static final double NEAR = 1.02;

    private PlanWords() {}

    public static String cost(double cost) {
        return Words.number(cost, 9).replaceAll("(?<=^\\d{1,8})(?=(\\d{3})+(\\.|$))", ",");
    }

    /** The plan's warnings that the network as it is does not have. */
    public static List<String> ownWarnings(Plan plan) {
        List<String> known = plan.before().get(0).assumptions().warnings();
        return plan.warnings().stream()
                .filter(warning -> !known.contains(warning))
                .toList();
    }

    /** Such as {@code 2 more copies of} or {@code New}, to stand before the element. */
    static String action(Plan.Action action) {
        if (action.isNew()) {
            return action.copies() > 1 ? action.copies() + " cables of the new" : "The new";
        }
        return action.copiesBought() + " more " + (action.copiesBought() > 1 ? "copies" : "copy") + " of";
    }

    private static String whyNothingIsBought(Plan plan, boolean hasBudget) {
        if (hasBudget) {
            return plan.isOptimal()
                    ? "Nothing within the budget would help."
                    : "Nothing within the budget was found to help.";
        } else if (plan.meetsRequirements()) {
            return "Nothing needs to be bought.";
        }
        return isNearTheBest(plan) ? "Nothing that can be bought would help." : "Nothing that helps was found.";
    }

    /** What it costs, and how sure it is that nothing is better. */
    public static String headline(Plan plan, boolean hasBudget) {
        if (plan.actions().isEmpty()) {
            return whyNothingIsBought(plan, hasBudget);
        }
        String cost = "The plan costs " + cost(plan.cost());
        if (!hasBudget && !plan.meetsRequirements() && plan.after().stream().allMatch(PlanWords::seemsEnough)) {
            return cost + ". By the estimates it is enough, but the guaranteed bounds are too far apart to show that.";
        } else if (!hasBudget && !plan.meetsRequirements()) {
            return cost
                    + (isNearTheBest(plan)
                            ? ". Where the requirement is out of reach, it comes within "
                                    + "about 1% of the least unreliability."
                            : ". It is the best that was found, but buying more could bring the requirement nearer.");
        } else if (plan.isOptimal()) {
            return cost
                    + (hasBudget
                            ? ", and is proven to be the most reliable for the money."
                            : ", and is proven to be the cheapest.");
        }
        return cost + ". It is the best that was found, but not proven to be the best"
                + (plan.costAtLeast() == 0
                        ? "."
                        : ": "
                                + (hasBudget ? "one as reliable" : "any plan that is enough") + " costs at least "
                                + cost(plan.costAtLeast()) + ".");
    }

    private static boolean seemsEnough(Reliability result) {
        return result.direction().requirement().map(result.probability()::meets).orElse(true);
    }

    /** Whether each unmet requirement is out of reach, and the plan does about as well as buying everything. */
    private static boolean isNearTheBest(Plan plan) {
        Map<Map<String, List<String>>, Double> least = new HashMap<>();
        plan.obstacles()
                .forEach(obstacle -> least.put(
                        obstacle.atBest().direction().texts(), obstacle.atBest().unreliability()));
        return plan.after().stream()
                .allMatch(result -> Reliability.allMeet(List.of(result))
                        || result.unreliability()
                                <= NEAR * least.getOrDefault(result.direction().texts(), 0.0));
    }

    /** For each requirement that is out of reach, what can be reached and what caps it. */
    public static List<String> obstacles(Plan plan) {
        List<String> sentences = new ArrayList<>();
        for (Plan.Obstacle obstacle : plan.obstacles()
                .subList(0, Math.min(MOST_OBSTACLES, plan.obstacles().size()))) {
            Reliability best = obstacle.atBest();
            StringJoiner causes = new StringJoiner("; ", " What caps it: ", ".").setEmptyValue("");
            obstacle.causes().forEach(entry -> causes.add(cause(entry)));
            sentences.add(best.direction().requirement().orElseThrow()
                    + (best.verdict().orElseThrow() == Verdict.NOT_MET
                            ? " cannot be reached from "
                            : " cannot be shown to be within reach from ")
                    + best.direction() + ". With everything bought, R is " + Summary.about(best)
                    + Words.reliability(best) + "."
                    + best.whyUnreachable().map(why -> " " + why).orElse(causes.toString()));
        }
        if (plan.obstacles().size() > MOST_OBSTACLES) {
            sentences.add("The same goes for " + Words.count(plan.obstacles().size() - MOST_OBSTACLES, "more direction")
                    + ".");
        }
        return sentences;
    }

    private static String cause(Ranking.Entry entry) {
        String why = entry.availability().value() == 0
                ? "it is down"
                : entry.element() instanceof Group
                        ? "copies share it, so only another route helps"
                        : "it has all the copies allowed";
        return entry.element() + ", which causes "
                + Words.share(entry.criticality().orElse(0)) + " of what is left (" + why + ")";
    }

    /** The results as things are. */
    public static String before(Plan plan) {
        return plan.sitesBefore().map(SiteWords::line).orElseGet(() -> outcome(plan.before()));
    }

    /** The results once the plan is carried out. */
    public static String after(Plan plan) {
        return plan.sitesAfter().map(SiteWords::line).orElseGet(() -> outcome(plan.after()));
    }

    /** The result of the worst direction, and how many requirements are met if there are several. */
    public static String outcome(List<Reliability> results) {
        return results.size() == 1
                ? Summary.line(results.get(0))
                : ("the worst direction has " + Summary.line(results.get(0)) + ". " + Summary.tally(results)).strip();
    }
}
