package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Planner;
import io.weaklink.analysis.UniformPlan;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.PlanReport;
import io.weaklink.cli.report.UniformReport;
import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFiles;
import io.weaklink.format.internal.Format;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The command {@code plan}: from its flags to a report, and to the changed network if one is asked for. */
final class Plans {
    private Plans() {}

    static Report run(Arguments flags, Analyzer analyzer, List<Direction> named, List<String> warnings, Output errors) {
        checkFlags(flags, warnings);
        Optional<Probability> target = flags.probability(Flag.TARGET);
        List<Direction> directions = named.stream()
                .map(direction -> target.map(direction::requiring).orElse(direction))
                .toList();
        if (!flags.has(Flag.BUDGET)
                && directions.stream()
                        .allMatch(direction -> direction.requirement().isEmpty())) {
            throw new UsageException("Say what to plan for: --target 0.995 for the cheapest way there, or --budget C.");
        }
        Planner planner = planner(flags, analyzer, directions, warnings);
        if (flags.has(Flag.UNIFORM)) {
            UniformPlan plan = planner.uniform();
            if (plan.copies().isPresent()) {
                save(plan.network(), flags, warnings, errors);
            }
            return new UniformReport(plan);
        }
        OptionalDouble budget =
                flags.has(Flag.BUDGET) ? OptionalDouble.of(flags.amount(Flag.BUDGET)) : OptionalDouble.empty();
        Plan plan = budget.isPresent() ? planner.within(budget.getAsDouble()) : planner.cheapest();
        warnings.addAll(plan.warnings().stream()
                .filter(warning -> !warnings.contains(warning))
                .toList());
        save(plan.network(), flags, warnings, errors);
        return new PlanReport(plan, budget, considersNewLinks(flags));
    }

    private static void checkFlags(Arguments flags, List<String> warnings) {
        if (flags.has(Flag.UNIFORM)
                && Stream.of(Flag.BUDGET, Flag.CANDIDATES, Flag.SUGGEST_LINKS, Flag.MAX_COPIES)
                        .anyMatch(flags::has)) {
            throw new UsageException(
                    "--uniform treats all elements alike, so it goes without a budget, new links or --max-copies.");
        } else if (flags.count(Flag.MAX_COPIES, 1) > Planner.MOST_COPIES) {
            throw new UsageException("--max-copies can be at most " + Planner.MOST_COPIES + ".");
        } else if (flags.has(Flag.OUTPUT) && !NetworkFiles.canWrite(flags.output())) {
            throw new UsageException(flags.output() + ": the changed network's name must end in "
                    + Format.endings(Format.written()) + ".");
        } else if (flags.has(Flag.COST_PER_KM) && !flags.has(Flag.SUGGEST_LINKS)) {
            warnings.add("--cost-per-km changes nothing without --suggest-links.");
        }
    }

    private static Planner planner(
            Arguments flags, Analyzer analyzer, List<Direction> directions, List<String> warnings) {
        Planner planner = Planner.of(analyzer, directions)
                .withMaxCopies(flags.count(Flag.MAX_COPIES, Planner.DEFAULT_MAX_COPIES));
        if (flags.has(Flag.CANDIDATES)) {
            planner = planner.withCandidates(NetworkFiles.readCandidates(
                    analyzer.network(), flags.path(Flag.CANDIDATES), Setup.readOptions(flags), warnings::add));
        }
        if (flags.has(Flag.SUGGEST_LINKS) && !flags.has(Flag.COST_PER_KM)) {
            warnings.add("A km of new link is taken to cost 1, as much as a copy. Give your own with --cost-per-km.");
        }
        return flags.has(Flag.SUGGEST_LINKS)
                ? planner.withSuggestedLinks(flags.has(Flag.COST_PER_KM) ? flags.amount(Flag.COST_PER_KM) : 1)
                : planner;
    }

    /** Its warnings are then the plan's, since a new link may need a flag that no other does. */
    static boolean considersNewLinks(Arguments flags) {
        return flags.has(Flag.CANDIDATES) || flags.has(Flag.SUGGEST_LINKS);
    }

    private static void save(Network network, Arguments flags, List<String> warnings, Output errors) {
        if (flags.has(Flag.OUTPUT)) {
            warnings.addAll(NetworkFiles.lostByWriting(network, flags.output()));
            // With --strict, a warning stops the command before it has changed anything.
            if (!flags.has(Flag.STRICT) || warnings.isEmpty()) {
                NetworkFiles.write(network, flags.output());
                errors.line("Wrote " + flags.output()
                        + ". Figures and directions from flags are not in it; give them again.");
            }
        }
    }
}
