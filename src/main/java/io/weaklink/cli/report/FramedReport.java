package io.weaklink.cli.report;

import io.weaklink.analysis.Assumptions;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.FlagRemedies;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report on a network, with the network's size before it and what was assumed after it. */
public record FramedReport(
        Path file, Network network, Report report, @Nullable Assumptions assumptions, List<String> warnings)
        implements Report {
    @Override
    public void text(Output out) {
        out.line(file + ": " + Words.size(network));
        if (assumptions != null && !assumptions.down().isEmpty()) {
            out.wrapped(
                    "", "With " + String.join(" and ", Fields.each(assumptions.down(), Element::toString)) + " down");
        }
        out.line("");
        report.text(out);
        if (assumptions != null) {
            out.line("");
            out.line("Assumed");
            for (String statement : statements()) {
                out.wrapped("  - ", statement);
            }
            for (String warning : warnings) {
                out.wrapped("  ! ", warning);
            }
        }
    }

    @Override
    public Fields json() {
        Fields size = new Fields()
                .put("nodes", network.nodes().size())
                .put("links", network.links().size());
        Fields json = new Fields().put("network", size).putAll(report.json());
        json.put("measure", assumptions == null ? null : assumptions.measure().toString());
        json.put("timeHours", assumptions == null ? null : assumptions.time());
        json.put("assumedLinks", assumptions == null ? null : assumptions.assumedLinks());
        List<Fields> down = new ArrayList<>();
        for (Element element : assumptions == null ? List.<Element>of() : assumptions.down()) {
            down.add(Fields.of(element));
        }
        return json.put("down", down)
                .put("assumptions", Fields.each(statements(), FlagRemedies::in))
                .put("warnings", Fields.each(warnings, FlagRemedies::in));
    }

    @Override
    public List<String> statements() {
        List<String> all = new ArrayList<>(assumptions == null ? List.of() : assumptions.statements());
        all.addAll(report.statements());
        return all;
    }

    @Override
    public List<String> columns() {
        return report.columns();
    }

    @Override
    public List<Fields> rows() {
        return report.rows();
    }

    @Override
    public boolean fallsShort() {
        return report.fallsShort();
    }
}
