package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.cli.job.Job;
import io.weaklink.cli.job.Pictures;
import io.weaklink.cli.job.Subject;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.output.ExitStatus;
import io.weaklink.format.disk.AtomicFile;
import io.weaklink.render.Findings;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.report.HtmlReport;
import io.weaklink.render.report.ReportContents;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;

/** The HTML report. */
final class ReportCommand extends Command {

    ReportCommand() {
        super(
                "report",
                "One HTML file to send or print: verdict, map, weak links, cuts, paths and assumptions.",
                """
                weaklink report topologies/dispatch.graphml -o dispatch.html
                weaklink report topologies/dispatch.graphml --centres Kyiv,Vinnytsia -o sites.html
                weaklink report map.graphml --from A --to B --require 0.995 -o report.html
                """,
                sharedFlags(Set.of(Flag.FORMAT), Flag.CENTRES, Flag.USERS_FROM, Flag.OUTPUT));
    }

    @Override
    int run(Job job) {
        Path file = job.flags.output();
        Pictures.prepareToPaint();
        Analyzer analyzer = Setup.analyzers(job.flags).apply(job.network());
        Subject subject = Subject.of(job, analyzer);
        Findings findings = subject.inFull();
        job.warn(findings.cautions());
        ReportContents contents = ReportContents.gather(
                String.valueOf(job.flags.network().getFileName()), findings, Layout.of(job.network()), subject.all());
        byte[] page = HtmlReport.of(contents).getBytes(StandardCharsets.UTF_8);
        job.writeAtFinish(() -> AtomicFile.write(file, stream -> stream.write(page)));
        job.finish();
        subject.announce(job);
        return contents.meetsRequirements() ? ExitStatus.DONE : ExitStatus.NOT_MET;
    }
}
