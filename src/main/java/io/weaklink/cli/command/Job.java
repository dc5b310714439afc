package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Assumptions;
import io.weaklink.analysis.Scenario;
import io.weaklink.cli.Main;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Directions;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.CurveReport;
import io.weaklink.cli.report.CutsReport;
import io.weaklink.cli.report.FramedReport;
import io.weaklink.cli.report.InfoReport;
import io.weaklink.cli.report.MatrixReport;
import io.weaklink.cli.report.PathsReport;
import io.weaklink.cli.report.RankReport;
import io.weaklink.cli.report.ReliabilityReport;
import io.weaklink.cli.report.SeveralReports;
import io.weaklink.format.NetworkFiles;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.render.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a command that reads a network: read, check, ask and write. */
final class Job {
    private final Command command;
    private final Arguments flags;
    private final Report.Format format;
    private final Network network;
    private final Directions directions;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Assumptions assumptions;

    private Job(Command command, Arguments flags) {
        this.command = command;
        this.flags = flags;
        format = flags.format();
        network = read(flags);
        directions = new Directions(flags, network, warnings::add);
    }

    static int run(Command command, Arguments flags, Output out, Output errors) {
        return new Job(command, flags).run(out, errors);
    }

    /** The network that the flags name, with their table laid over it. */
    static Network read(Arguments flags) {
        ReadOptions options = Setup.readOptions(flags);
        Network read = NetworkFiles.read(flags.network(), options);
        return flags.has(Flag.DATA) ? NetworkFiles.withData(read, flags.path(Flag.DATA), options) : read;
    }

    private int run(Output out, Output errors) {
        Report report = switch (command) {
            case INFO -> info();
            case CURVE -> curve();
            default -> ask(analyzer(Setup.scenario(flags, network)), errors);
        };
        warnings.addAll(report.warnings());
        warn(warnings, flags, errors);
        if (format == Report.Format.CSV && assumptions != null && assumptions.assumedLinks() > 0) {
            errors.line("Warning: " + Words.guessed(assumptions) + ".");
        }
        if (flags.has(Flag.TEMPLATE)) {
            Conversion.writeTemplate(network, flags, errors);
        } else if (report instanceof CurveReport curves && flags.has(Flag.OUTPUT)) {
            Charts.save(curves, flags, errors);
            if (!flags.has(Flag.FORMAT)) {
                return Main.DONE;
            }
        }
        errors.flush();
        return format.write(new FramedReport(flags.network(), network, report, assumptions, warnings), out);
    }

    /** Prints the warnings, or with {@code --strict} stops at the first. */
    static void warn(List<String> warnings, Arguments flags, Output errors) {
        stopIfStrict(warnings, flags);
        for (String warning : warnings) {
            errors.line("Warning: " + warning);
        }
    }

    private static void stopIfStrict(List<String> reasons, Arguments flags) {
        if (flags.has(Flag.STRICT) && !reasons.isEmpty()) {
            throw new UsageException(flags.network() + ": stopped by --strict: " + reasons.get(0));
        }
    }

    private Analyzer analyzer(Scenario scenario) {
        Analyzer analyzer = Setup.tuned(Analyzer.of(network, scenario), flags);
        assume(analyzer.assumptions());
        if (flags.has(Flag.ROUTE_FACTOR) && !flags.has(Flag.CUTS_PER_1000KM) && !flags.has(Flag.SUGGEST_LINKS)) {
            warnings.add("--route-factor changes nothing without --cuts-per-1000km.");
        }
        if (flags.has(Flag.REQUIRE) && (command == Command.PATHS || command == Command.CUTS)) {
            warnings.add("--require changes nothing here; analyze, rank and matrix give a verdict.");
        }
        stopIfStrict(warnings, flags);
        return analyzer;
    }

    private void assume(Assumptions assumed) {
        assumptions = assumed;
        if (assumed.assumedLinks() > 0) {
            stopIfStrict(List.of(Words.guessed(assumed) + ". Give --link-availability or --data."), flags);
        }
        warnings.addAll(Plans.considersNewLinks(flags) ? List.of() : assumed.warnings());
    }

    /** A map can be looked at before its figures are complete. */
    private Report info() {
        Scenario scenario = Setup.scenario(flags, network);
        try {
            analyzer(scenario);
        } catch (NetworkException e) {
            warnings.addAll(network.warnings());
            warnings.add("It cannot be analysed as it is: " + e.getMessage());
        }
        return new InfoReport(network);
    }

    private Report curve() {
        CurveReport report = Charts.ofNetwork(flags, network, directions.named());
        assume(report.assumptions());
        return report;
    }

    private Report ask(Analyzer analyzer, Output errors) {
        int top = flags.count(Flag.TOP, 0);
        if (command == Command.MATRIX) {
            return new MatrixReport("pairs", analyzer, directions.all(), top);
        }
        List<Direction> named = directions.named();
        if (command == Command.ANALYZE && named.size() > 1) {
            return new MatrixReport("directions", analyzer, named, top);
        }
        if (command == Command.PLAN) {
            return Plans.run(flags, analyzer, named, warnings, errors);
        }
        if (command == Command.RANK) {
            return RankReport.of(analyzer, named, top);
        }
        List<Report> reports = new ArrayList<>();
        for (Direction direction : named) {
            reports.add(
                    switch (command) {
                        case CUTS -> new CutsReport(analyzer.cuts(direction, maxSize()), top);
                        case PATHS -> PathsReport.of(analyzer, direction, flags.has(Flag.DISJOINT), top);
                        default -> new ReliabilityReport(analyzer.reliability(direction));
                    });
        }
        return SeveralReports.of(reports);
    }

    private int maxSize() {
        int size = flags.count(Flag.MAX_SIZE, 3);
        if (size > Analyzer.LARGEST_CUT_SIZE) {
            throw new UsageException("--max-size can be at most " + Analyzer.LARGEST_CUT_SIZE + ".");
        }
        return size;
    }
}
