package io.weaklink.cli.command;

import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.InfoReport;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.NetworkException;
import java.nio.file.Path;

/** What was read, and a table to fill in if one is asked for. */
final class InfoCommand extends QuestionCommand {

    InfoCommand() {
        super("info", "What was read from a file, and what would be assumed.", """
                weaklink info topologies/dispatch.graphml
                weaklink info map.graphml --data figures.csv --strict
                weaklink info map.graphml --template figures.xlsx
                """, Flag.TEMPLATE);
    }

    @Override
    Report answer(Job job) {
        // A wrong name in a flag is still an error, whereas a map can be looked at before its figures are complete.
        Setup.scenario(job.flags, job.network());
        try {
            job.analyzer();
        } catch (NetworkException e) {
            job.warn(job.network().warnings());
            job.warn("It cannot be analysed as it is: " + e.getMessage());
        }
        if (job.flags.has(Flag.TEMPLATE)) {
            job.writeAtFinish(() -> writeTemplate(job));
        }
        return new InfoReport(job.network());
    }

    /** A table that is there already may hold a day's typing, so it is never replaced. */
    private static void writeTemplate(Job job) {
        Path table = job.flags.path(Flag.TEMPLATE);
        if (table.toFile().length() > 0 && !table.toFile().isDirectory()) {
            throw new UsageException(table + " exists, and may hold figures. Remove it, or name another file.");
        }
        NetworkFiles.writeTemplate(job.network(), table);
        job.errors.line("Wrote " + table + ". Fill it in, and give it as --data.");
    }
}
