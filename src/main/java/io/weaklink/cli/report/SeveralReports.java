package io.weaklink.cli.report;

import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import java.util.ArrayList;
import java.util.List;

/** The reports of several directions, one after another. */
public final class SeveralReports implements Report {
    private final List<Report> reports;

    private SeveralReports(List<Report> reports) {
        this.reports = reports;
    }

    /** One report stands alone. */
    public static Report of(List<Report> reports) {
        return reports.size() == 1 ? reports.get(0) : new SeveralReports(reports);
    }

    @Override
    public void text(Output out) {
        for (int i = 0; i < reports.size(); i++) {
            if (i > 0) {
                out.line("");
            }
            reports.get(i).text(out);
        }
    }

    @Override
    public Fields json() {
        return new Fields().put("directions", Fields.each(reports, Report::json));
    }

    @Override
    public List<String> columns() {
        return reports.get(0).columns();
    }

    @Override
    public List<Fields> rows() {
        List<Fields> rows = new ArrayList<>();
        reports.forEach(report -> rows.addAll(report.rows()));
        return rows;
    }

    @Override
    public boolean fallsShort() {
        return reports.stream().anyMatch(Report::fallsShort);
    }

    @Override
    public List<String> warnings() {
        return reports.stream().flatMap(report -> report.warnings().stream()).toList();
    }
}
