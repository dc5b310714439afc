package io.weaklink.format.table;

import io.weaklink.format.text.Sheet;
import io.weaklink.format.text.Source;
import io.weaklink.network.NetworkException;

/** Tells notes beside a table, and row numbers before it, from figures that have slipped out of their column. */
final class UntitledCells {
    private final Source source;
    private final Header header;
    private final char separator;
    private boolean warned;

    UntitledCells(Source source, Header header, char separator) {
        this.source = source;
        this.header = header;
        this.separator = separator;
    }

    /** Throws {@link NetworkException} if leaving the cell out could change a result. */
    void check(Sheet.Row row, int column, boolean afterNamed, FigureCells figures) {
        String cell = row.cell(column);
        boolean beyond = column >= header.names.size() && separator != Sheet.NO_SEPARATOR;
        boolean isNumber = afterNamed && Table.NUMBER.matcher(cell).matches();
        if (!beyond && afterNamed && standsApart(row, column)) {
            warnOnce(isNumber, row);
            return;
        }
        // An unquoted decimal comma pushes a cell past the last name, though perhaps only an empty one.
        boolean shifted = separator == ',' && (beyond || afterNamed) && figures.hasSplitNumber(row);
        if (shifted || (beyond && !cell.isEmpty())) {
            throw new NetworkException("the row has more cells than the header names. Put a value with a \"" + separator
                    + "\" in double quotes, or write decimals with a point.");
        } else if (isNumber) {
            throw new NetworkException(cell + " stands in a column with no title. Give it one, or remove it.");
        }
    }

    private void warnOnce(boolean isNumber, Sheet.Row row) {
        if (isNumber && !warned) {
            warned = true;
            source.warnings.add("Numbers beside the table, in columns with no title (the first at "
                    + source.place(row.line()) + "), are not read.");
        }
    }

    /** Whether the cell is empty, or an empty column with no title parts it from the table. */
    private boolean standsApart(Sheet.Row row, int column) {
        int gap = Math.min(column, header.names.size());
        while (gap > 0 && header.names.get(gap - 1).isEmpty()) {
            gap--;
        }
        return row.cell(column).isEmpty() || row.cell(gap).isEmpty();
    }
}
