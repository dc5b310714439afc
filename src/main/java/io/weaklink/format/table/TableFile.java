package io.weaklink.format.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.weaklink.format.text.DataType;
import io.weaklink.format.text.Sheet;
import io.weaklink.format.xlsx.WorkbookWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** Writes a header and rows as delimited text or as a workbook. */
public final class TableFile {
    private TableFile() {}

    /** The separator is {@link Sheet#NO_SEPARATOR} for a workbook. */
    public static void write(List<List<String>> rows, Set<String> textColumns, char separator, OutputStream out)
            throws IOException {
        if (separator == Sheet.NO_SEPARATOR) {
            List<Boolean> holdsNames = rows.get(0).stream()
                    .map(title ->
                            Header.NAMING.contains(title) || DataType.of(title, "0", textColumns) == DataType.STRING)
                    .toList();
            WorkbookWriter.write(rows, holdsNames, out);
            return;
        }
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Excel takes a file without the mark for the local code page; other programs like ASCII better without it.
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.chars().anyMatch(letter -> letter > 127))) {
            text.write('\ufeff');
        }
        try (CsvGenerator csv = new CsvFactory().createGenerator(text)) {
            csv.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (List<String> row : rows) {
                csv.writeStartArray();
                for (String cell : row) {
                    csv.writeString(Formulas.neutralise(cell));
                }
                csv.writeEndArray();
            }
        }
        text.flush();
    }
}
