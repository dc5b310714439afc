package io.weaklink.format.text;

import java.util.List;

/**
 * The rows of a text table or of one sheet of a workbook, without the blank ones.
 *
 * @param name empty for a text table
 * @param separator what stood between the cells; {@link #NO_SEPARATOR} in a workbook
 */
public record Sheet(String name, char separator, List<Sheet.Row> rows) {
    public static final char NO_SEPARATOR = 0;

    /** How far down a header is looked for. */
    public static final int MOST_ROWS_ABOVE = 50;

    /** Cells with no spaces at their ends. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
