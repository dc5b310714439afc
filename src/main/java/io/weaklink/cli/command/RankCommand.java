package io.weaklink.cli.command;

import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.RankReport;

/** The importance of every element. */
final class RankCommand extends QuestionCommand {

    RankCommand() {
        super("rank", "The weak links: which elements cause the downtime.", """
                weaklink rank topologies/dispatch.graphml --from Yasinia --to-any Kyiv,Vinnytsia
                weaklink rank map.graphml --from A --to B --cuts-per-1000km 2 --link-mttr 24 --top 5
                """, Flag.TOP);
    }

    @Override
    Report answer(Job job) {
        return RankReport.of(job.analyzer(), job.directions().named(), job.top());
    }
}
