package io.weaklink.cli.report;

import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.output.TextTable;
import io.weaklink.failure.ElementModel;
import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.failure.Redundancy;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.render.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One element's measures, and the redundancy that a chain of such elements needs. */
public final class ElementReport implements Report {
    private final Figures figures;
    private final ElementModel model;
    private final Measure chosen;
    private final Probability availability;
    private final int series;
    private final Optional<Probability> target;
    private final Optional<Redundancy> redundancy;

    public ElementReport(Arguments flags) {
        figures = figures(flags);
        model = flags.has(Flag.TIME) ? ElementModel.of(figures).at(flags.hours(Flag.TIME)) : ElementModel.of(figures);
        if (flags.has(Flag.TIME) && flags.has(Flag.BETA) && model.failureRate().isEmpty()) {
            throw new UsageException("--beta already stands for a time. Give --time with --mtbf, or --beta alone.");
        }
        boolean timed = flags.has(Flag.TIME) || flags.has(Flag.BETA);
        chosen = flags.choice(Flag.MEASURE, Measure.values(), timed ? Measure.INSTANT : Measure.STEADY);
        availability = model.availability(chosen);
        series = flags.count(Flag.SERIES, 1);
        target = flags.probability(Flag.TARGET);
        if (flags.has(Flag.SERIES) && target.isEmpty()) {
            throw new UsageException("--series needs --target, the reliability that the chain must reach.");
        }
        redundancy = target.map(required -> Redundancy.of(model.ofOneCopy(chosen), series, required));
    }

    /** Whether the flags describe an element, as those that only ask for the chart do not. */
    public static boolean isAskedFor(Arguments flags) {
        return Stream.of(Figure.values())
                .anyMatch(figure ->
                        figure != Figure.COPIES && figure != Figure.BETA && flags.has(Flag.valueOf(figure.name())));
    }

    private static Figures figures(Arguments flags) {
        Figures figures = Figures.NONE;
        for (Figure figure : Figure.values()) {
            figures = flags.with(figures, figure, Flag.valueOf(figure.name()));
        }
        if (flags.has(Flag.LENGTH_KM) != flags.has(Flag.CUTS_PER_1000KM)) {
            throw new UsageException("--length-km and --cuts-per-1000km give a failure rate only together.");
        } else if (flags.has(Flag.LENGTH_KM)) {
            double rate =
                    ElementModel.cableFailureRate(flags.amount(Flag.LENGTH_KM), flags.amount(Flag.CUTS_PER_1000KM));
            figures = figures.with(Figure.FAILURE_RATE, "failure rate from --length-km", Double.toString(rate));
        }
        if (!figures.describesFailures()) {
            throw new UsageException("Describe the element: --mtbf and --mttr, or --gamma, or --availability. "
                    + "See 'weaklink element --help'.");
        }
        return figures;
    }

    /** Empty if the figures do not determine it. */
    private Optional<Probability> under(Measure measure) {
        try {
            return Optional.of(model.availability(measure));
        } catch (FigureException missingFigure) {
            return Optional.empty();
        }
    }

    @Override
    public void text(Output out) {
        out.line("An element with " + figures);
        TextTable table = new TextTable("Measure", "Availability", "Unavailability", "Meaning");
        for (Measure measure : Measure.values()) {
            Optional<Probability> value = under(measure);
            table.add(
                    measure.toString(),
                    value.map(Words::probability).orElse("-"),
                    value.map(known -> Words.probability(known.not())).orElse("-"),
                    value.isPresent() ? meaning(measure) : "needs " + missing(measure));
        }
        table.print(out);
        out.line("");
        model.gamma().ifPresent(gamma -> out.field("Gamma", Words.number(gamma, 6)));
        model.beta().ifPresent(beta -> out.field("Beta", Words.number(beta, 6)));
        downtime().ifPresent(minutes -> out.field("Downtime", Words.minutesAYear(minutes)));
        outagesPerYear().ifPresent(outages -> out.field("Outages", Words.number(outages, 3) + " a year"));
        out.field(
                "Assumed",
                model.isBare()
                        ? "a bare availability is the same under every measure; the figures are exact"
                        : "constant rates, and copies that fail independently; the figures are then exact");
        redundancy.ifPresent(needed -> text(needed, out));
    }

    private void text(Redundancy needed, Output out) {
        out.line("");
        out.line("For " + Words.count(series, "such element") + " in series to reach " + target.orElseThrow()
                + " (measure " + chosen + ")");
        out.field("With no spare copies", Words.probability(needed.chainWith(1)));
        if (needed.copies().isPresent()) {
            out.field("Multiplicity m", Words.number(needed.multiplicity(), 7));
            out.field(
                    "Copies of each",
                    needed.copies().getAsInt() + ", which gives "
                            + Words.probability(needed.reached().orElseThrow()));
        } else {
            out.field("Copies of each", "no number of copies reaches the target");
        }
        out.field(
                "Or, with no copies", "each needs the availability " + Words.probability(needed.neededAvailability()));
    }

    private static String meaning(Measure measure) {
        return switch (measure) {
            case STEADY -> "up at a random moment, in the long run";
            case INSTANT -> "up at the given time (P0)";
            case READINESS -> "operational readiness: instant times steady";
            case MISSION -> "up when called on, and stays up that long";
            case NO_REPAIR -> "has not failed by the given time";
        };
    }

    private String missing(Measure measure) {
        if (measure.needsRepairs() && model.gamma().isEmpty()) {
            return model.failureRate().isPresent() ? "--mttr" : "--gamma";
        }
        return model.failureRate().isPresent() ? "--time" : "--beta";
    }

    private OptionalDouble downtime() {
        return under(Measure.STEADY).stream()
                .mapToDouble(steady -> steady.complement() * Quantities.MINUTES_PER_YEAR)
                .findFirst();
    }

    private OptionalDouble outagesPerYear() {
        return model.outagesPerHour().stream()
                .map(perHour -> perHour * Quantities.HOURS_PER_YEAR)
                .findFirst();
    }

    @Override
    public Fields json() {
        Fields measures = new Fields();
        for (Measure measure : Measure.values()) {
            measures.put(measure.toString(), under(measure).map(ElementReport::fields));
        }
        return new Fields()
                .put("measure", chosen.toString())
                .putAll(fields(availability))
                .put("exact", true)
                .put("gamma", model.gamma())
                .put("beta", model.beta())
                .put("copies", figures.copies())
                .put("downtimeMinutesPerYear", downtime())
                .put("outagesPerYear", outagesPerYear())
                .put("measures", measures)
                .put("redundancy", redundancy.map(this::fields));
    }

    private static Fields fields(Probability probability) {
        return new Fields().put("availability", probability.value()).put("unavailability", probability.complement());
    }

    private Fields fields(Redundancy needed) {
        return new Fields()
                .put("target", target.orElseThrow().value())
                .put("series", series)
                .put("multiplicity", needed.multiplicity())
                .put("copies", needed.copies())
                .put("reliability", needed.reached().map(Probability::value))
                .put("neededAvailability", needed.neededAvailability().value());
    }

    @Override
    public List<Fields> rows() {
        List<Fields> rows = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            if (under(measure).isPresent()) {
                Fields row = new Fields()
                        .put("measure", measure.toString())
                        .putAll(fields(under(measure).get()));
                target.ifPresent(
                        required -> row.putAll(fields(Redundancy.of(model.ofOneCopy(measure), series, required))));
                rows.add(row);
            }
        }
        return rows;
    }

    @Override
    public boolean fallsShort() {
        return redundancy.isPresent() && redundancy.get().copies().isEmpty();
    }
}
