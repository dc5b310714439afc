package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.PathsReport;
import io.weaklink.cli.report.SeveralReports;
import io.weaklink.network.Direction;
import java.util.List;

/** The simple paths, and their disjoint products. */
final class PathsCommand extends QuestionCommand {

    PathsCommand() {
        super("paths", "The paths of a direction, likeliest first.", """
                weaklink paths topologies/bridge.graphml --disjoint
                weaklink paths map.graphml --from A --to B --max-paths 10
                """, Flag.DISJOINT, Flag.TOP);
    }

    @Override
    Report answer(Job job) {
        Analyzer analyzer = job.analyzer();
        warnIfRequired(job);
        List<Direction> named = job.directions().named();
        List<Direction> withPaths =
                named.stream().filter(direction -> !direction.needsAll()).toList();
        if (!withPaths.isEmpty() && withPaths.size() < named.size()) {
            job.warn("Directions with many terminals are left out, since a path has two ends.");
        }
        // If none has paths, the library says why.
        return SeveralReports.of((withPaths.isEmpty() ? named : withPaths)
                .stream()
                        .map(direction -> PathsReport.of(analyzer, direction, job.flags.has(Flag.DISJOINT), job.top()))
                        .toList());
    }
}
