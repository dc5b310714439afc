package io.weaklink.cli.command;

import io.weaklink.analysis.Assumptions;
import io.weaklink.cli.job.Job;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.output.ExitStatus;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.FramedReport;
import io.weaklink.render.Words;
import java.util.Set;

/** A command that asks something of a network, and answers in text, JSON or CSV. */
abstract class QuestionCommand extends Command {
    QuestionCommand(String name, String summary, String examples, Flag... own) {
        this(name, summary, examples, Set.of(), own);
    }

    QuestionCommand(String name, String summary, String examples, Set<Flag> without, Flag... own) {
        super(name, summary, examples, sharedFlags(without, own));
    }

    abstract Report answer(Job job);

    /** Whether the answer goes to the terminal, and not only to a file. */
    boolean prints(Arguments flags) {
        return true;
    }

    @Override
    final int run(Job job) {
        // A wrong format or direction is reported before any long work.
        Report.Format format = job.flags.format();
        job.directions();
        Report report = answer(job);
        job.warn(report.warnings());
        Assumptions assumed = job.assumptions();
        if (format == Report.Format.CSV && assumed != null && assumed.assumedLinks() > 0) {
            // Text and JSON have a place for what was assumed, and CSV has none.
            job.warn(Words.guessed(assumed) + ".");
        }
        job.finish();
        return prints(job.flags)
                ? format.write(
                        new FramedReport(job.flags.network(), job.network(), report, assumed, job.warnings()), job.out)
                : ExitStatus.DONE;
    }

    static void warnIfRequired(Job job) {
        if (job.flags.has(Flag.REQUIRE)) {
            job.warn("--require changes nothing here; analyze, rank and matrix give a verdict.");
        }
    }
}
