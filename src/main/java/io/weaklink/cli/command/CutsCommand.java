package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.CutsReport;
import io.weaklink.cli.report.SeveralReports;

/** The minimal cuts up to a size. */
final class CutsCommand extends QuestionCommand {
    private static final int USUAL_SIZE = 3;

    CutsCommand() {
        super(
                "cuts",
                "The few failures that together break a direction, likeliest first.",
                """
                weaklink cuts topologies/bridge.graphml
                weaklink cuts map.graphml --from A --to B --max-size 2 --format csv
                """,
                Flag.MAX_SIZE,
                Flag.TOP);
    }

    @Override
    Report answer(Job job) {
        Analyzer analyzer = job.analyzer();
        warnIfRequired(job);
        int size = job.flags.count(Flag.MAX_SIZE, USUAL_SIZE);
        if (size > Analyzer.LARGEST_CUT_SIZE) {
            throw new UsageException("--max-size can be at most " + Analyzer.LARGEST_CUT_SIZE + ".");
        }
        int top = job.top();
        return SeveralReports.of(job.directions().named().stream()
                .<Report>map(direction -> new CutsReport(analyzer.cuts(direction, size), top))
                .toList());
    }
}
