package io.weaklink.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a report's rows as CSV. A list is one cell, with semicolons between its items. */
final class Csv {
    private Csv() {}

    static void write(Report report, Output out) {
        List<Fields> rows = report.rows();
        try (CsvGenerator csv = new CsvFactory().createGenerator(out.writer())) {
            csv.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            row(rows.isEmpty() ? report.columns() : rows.get(0).values.keySet(), csv);
            for (Fields row : rows) {
                row(row.values.values(), csv);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void row(Collection<? extends @Nullable Object> cells, CsvGenerator csv) throws IOException {
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                csv.writeNumber(number);
            } else {
                csv.writeString(cell == null ? "" : text(cell));
            }
        }
        csv.writeEndArray();
    }

    private static String text(Object cell) {
        if (cell instanceof List<?> items) {
            StringJoiner joined = new StringJoiner(";");
            for (Object item : items) {
                joined.add(text(item));
            }
            return joined.toString();
        }
        String text = cell.toString();
        String visible = text.stripLeading();
        // A spreadsheet would run these as formulas; the apostrophe makes it show them as text.
        return !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}
