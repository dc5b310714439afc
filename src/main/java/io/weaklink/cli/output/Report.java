package io.weaklink.cli.output;

import java.util.List;

/** The answer to a command, in each of the three formats. */
public interface Report {
    /** How a report is written. */
    enum Format {
        TEXT,
        JSON,
        CSV;

        /** Returns the exit status. */
        public int write(Report report, Output out) {
            switch (this) {
                case TEXT -> report.text(out);
                case JSON -> Json.write(report.json(), out);
                case CSV -> Csv.write(report, out);
            }
            return report.fallsShort() ? ExitStatus.NOT_MET : ExitStatus.DONE;
        }
    }

    void text(Output out);

    Fields json();

    /** The columns of the CSV, for when there are no rows to take them from. */
    default List<String> columns() {
        return List.of();
    }

    /** Flat rows, all with the same fields. */
    List<Fields> rows();

    /** Whether a requirement or target is not met. */
    default boolean fallsShort() {
        return false;
    }

    /** What was assumed, beyond what every answer about the network assumes. */
    default List<String> statements() {
        return List.of();
    }

    /** Warnings that arose while answering. */
    default List<String> warnings() {
        return List.of();
    }
}
