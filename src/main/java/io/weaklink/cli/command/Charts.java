package io.weaklink.cli.command;

import io.weaklink.analysis.Curve;
import io.weaklink.analysis.Parameter;
import io.weaklink.analysis.Scenario;
import io.weaklink.analysis.Variant;
import io.weaklink.analysis.internal.Spacing;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.report.CurveReport;
import io.weaklink.cli.report.ElementReport;
import io.weaklink.failure.Figure;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Measure;
import io.weaklink.network.Attributes;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.render.Summary;
import io.weaklink.render.Words;
import io.weaklink.render.paint.ImageKind;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The command {@code curve}, and the chart of {@code element -o}. */
final class Charts {
    /** The values of β that the papers plot. */
    private static final List<String> PAPERS_BETAS = List.of("0.05", "0.1", "0.15", "0.2");

    private static final List<Double> PAPERS_GAMMAS = Spacing.evenly(0.05, 0.5, 46);

    private Charts() {}

    static CurveReport ofNetwork(Arguments flags, Network network, List<Direction> directions) {
        checkOutput(flags);
        Map<String, Curve> curves = new Curves(flags)
                .of(
                        Variant.of(network, Setup.scenario(flags, network)),
                        directions,
                        analyzer -> Setup.tuned(analyzer, flags));
        String subject =
                directions.size() == 1 ? Summary.title(directions.get(0)) : Words.count(directions.size(), "direction");
        return new CurveReport(curves, subject, flags.has(Flag.NINES));
    }

    /** An element is a network of one node, which must reach itself. */
    static void ofOneElement(Arguments flags, Output errors) {
        checkOutput(flags);
        Measure measure = flags.choice(Flag.MEASURE, Measure.values(), Measure.INSTANT);
        Figures copies = flags.with(Figures.NONE, Figure.COPIES, Flag.COPIES);
        Network one = Network.builder()
                .node("element", Attributes.of(copies))
                .measure(measure)
                .build();
        Direction itself = flags.probability(Flag.TARGET)
                .map(one.direction("element", "element")::requiring)
                .orElse(one.direction("element", "element"));
        Variant base = Variant.of(one, Scenario.DEFAULT);
        Set<String> betas = new LinkedHashSet<>(PAPERS_BETAS);
        if (flags.has(Flag.BETA)) {
            betas.add(flags.text(Flag.BETA).strip());
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        (measure.needsTime() ? Curves.settings(base, Parameter.BETA, List.copyOf(betas)) : Map.of("steady", base))
                .forEach((name, variant) -> curves.put(name, variant.curve(itself, Parameter.GAMMA, PAPERS_GAMMAS)));
        String subject =
                measure == Measure.INSTANT ? "One element: P₀(γ, β)" : "One element, under the measure " + measure;
        String model = "Two states and constant rates, working at time 0"
                + (copies.copies() > 1 ? ", with " + copies.copies() + " copies." : ".");
        save(new CurveReport(curves, subject, false), List.of(model), flags, errors);
        if (ElementReport.isAskedFor(flags)) {
            errors.line("The chart covers the papers' range of gamma, whatever this element's own figures are.");
        }
    }

    private static void checkOutput(Arguments flags) {
        if (flags.has(Flag.OUTPUT) && ImageKind.of(flags.output()).isPresent()) {
            Visuals.prepareToPaint();
        } else if (flags.has(Flag.OUTPUT)
                && !flags.output().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new UsageException(flags.output() + ": a chart's name must end in .png, .svg or .csv.");
        }
    }

    static void save(CurveReport report, Arguments flags, Output errors) {
        save(
                report,
                Stream.concat(report.statements().stream(), report.assumptions().statements().stream())
                        .toList(),
                flags,
                errors);
    }

    private static void save(CurveReport report, List<String> statements, Arguments flags, Output errors) {
        report.save(flags.output(), statements, Visuals.palette(flags));
        errors.line("Wrote " + flags.output() + ".");
    }
}
