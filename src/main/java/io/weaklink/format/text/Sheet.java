package io.weaklink.format.text;

import java.util.List;
import java.util.Map;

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

    /**
     * Cells with no spaces at their ends.
     *
     * @param numbers a bit for each of the first 64 cells that a workbook stores as a number, not as someone typed it
     * @param units what a workbook's format shows beside a number, such as {@code min}, by column
     */
    public record Row(int line, List<String> cells, long numbers, Map<Integer, String> units) {
        public Row(int line, List<String> cells) {
            this(line, cells, 0, Map.of());
        }

        public String unit(int column) {
            return units.getOrDefault(column, "");
        }

        public boolean isNumber(int column) {
            return column < Long.SIZE && (numbers >> column & 1) != 0;
        }

        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
