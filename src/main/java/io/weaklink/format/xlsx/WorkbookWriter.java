package io.weaklink.format.xlsx;

import io.weaklink.format.text.Escapes;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes one sheet. Text is stored as text, so no cell is ever a formula. */
public final class WorkbookWriter {
    /** The mark of our files. A spreadsheet that saves one puts its own name here. */
    static final String APPLICATION = "Weaklink";

    /** A number that comes back from a cell just as it is typed. */
    private static final Pattern NUMBER = Pattern.compile("(?=.{1,15}$)(0|-?[1-9]\\d*|-?(0|[1-9]\\d*)\\.\\d*[1-9])");

    private static final int ROWS_HELD = 1000;
    private static final int WIDEST = 40;

    private WorkbookWriter() {}

    /** The first row is the header. A column that holds names is text even where a name looks like a number. */
    public static void write(List<List<String>> rows, List<Boolean> holdsNames, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, APPLICATION, "1.0");
        Worksheet sheet = workbook.newWorksheet("Network");
        sheet.freezePane(0, 1);
        for (int column = 0; column < holdsNames.size(); column++) {
            int widest = 0;
            for (List<String> row : rows) {
                widest = Math.max(widest, row.get(column).length());
            }
            sheet.width(column, Math.min(WIDEST, Math.max(widest, 8) + 2));
            sheet.style(0, column).bold().set();
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < holdsNames.size(); column++) {
                String text = rows.get(row).get(column);
                if (!holdsNames.get(column) && NUMBER.matcher(text).matches()) {
                    sheet.value(row, column, new BigDecimal(text));
                } else if (!text.isEmpty()) {
                    sheet.value(row, column, Escapes.escape(text, Escapes::fitsXml));
                }
            }
            if (row % ROWS_HELD == ROWS_HELD - 1) {
                sheet.flush();
            }
        }
        workbook.finish();
    }
}
