package io.weaklink.cli.command;

import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.MatrixReport;

/** The reliability of many pairs. */
final class MatrixCommand extends QuestionCommand {

    MatrixCommand() {
        super(
                "matrix",
                "Every pair of nodes, one node to all others, or a list of directions; worst first.",
                """
                weaklink matrix map.graphml --link-availability 0.99 --require 0.995 --top 20
                weaklink matrix topologies/dispatch.graphml --from Kyiv
                weaklink matrix map.graphml --pairs directions.csv --format csv
                """,
                Flag.TOP);
    }

    @Override
    Report answer(Job job) {
        return new MatrixReport("pairs", job.analyzer(), job.directions().all(), job.top());
    }
}
