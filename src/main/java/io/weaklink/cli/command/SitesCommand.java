package io.weaklink.cli.command;

import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.CentreChoice;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.SitesReport;
import io.weaklink.network.Centres;

/** Every site against its centres, and the weak links of the whole network. */
final class SitesCommand extends QuestionCommand {
    SitesCommand() {
        super(
                "sites",
                "The whole network: every site against its centres, and what costs everyone most.",
                """
                weaklink sites topologies/dispatch.graphml
                weaklink sites map.graphml --centres Kyiv,Lviv --users-from households --require 0.995
                """,
                Flag.OF_ENDS,
                Flag.CENTRES,
                Flag.USERS_FROM,
                Flag.TOP);
    }

    @Override
    Report answer(Job job) {
        int top = job.top();
        Centres centres = job.centres();
        return new SitesReport(job.analyzer().sites(centres), CentreChoice.statements(job.flags, centres), top);
    }
}
