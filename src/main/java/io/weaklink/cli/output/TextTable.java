package io.weaklink.cli.output;

import io.weaklink.render.Listing;
import io.weaklink.render.Words;
import java.util.ArrayList;
import java.util.List;

/** Columns of text, aligned under a header. A column with nothing in it is left out. */
public final class TextTable {
    private final String[] header;
    private final List<String[]> rows = new ArrayList<>();

    /** A title that begins with {@code >} has its column aligned to the right. */
    public TextTable(String... header) {
        this.header = header;
    }

    public void add(String... cells) {
        rows.add(cells);
    }

    public static void print(Listing listing, Output out) {
        TextTable table = new TextTable(listing.columns().stream()
                .map(column -> (column.kind() == Listing.Kind.NUMBER ? ">" : "") + column.title())
                .toArray(String[]::new));
        for (Listing.Row row : listing.rows()) {
            table.add(row.cells().stream().map(cell -> cell.text().full()).toArray(String[]::new));
        }
        table.print(out, listing.total());
    }

    /** The first {@code top} items, or all if it is 0. */
    public static <T> List<T> first(int top, List<T> items) {
        return top == 0 ? items : items.subList(0, Math.min(top, items.size()));
    }

    /** Prints the rows, and says how many of the total were left out. */
    public void print(Output out, int total) {
        int[] widths = new int[header.length];
        String[] titles = new String[header.length];
        for (int column = 0; column < header.length; column++) {
            titles[column] = header[column].replace(">", "");
            for (String[] row : rows) {
                if (!row[column].isEmpty()) {
                    widths[column] = Math.max(widths[column], Math.max(row[column].length(), titles[column].length()));
                }
            }
        }
        if (!rows.isEmpty()) {
            out.line(line(titles, widths));
        }
        for (String[] row : rows) {
            out.line(line(row, widths));
        }
        if (total > rows.size()) {
            out.line("  … and " + Words.grouped(total - rows.size()) + " more; raise --top to see them.");
        }
    }

    public void print(Output out) {
        print(out, rows.size());
    }

    private String line(String[] cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.length; column++) {
            if (widths[column] > 0) {
                String padding = " ".repeat(widths[column] - cells[column].length());
                line.append("  ")
                        .append(header[column].startsWith(">") ? padding + cells[column] : cells[column] + padding);
            }
        }
        return line.toString();
    }
}
