package io.weaklink.format.table;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Sheet;
import io.weaklink.format.text.Source;
import io.weaklink.format.xlsx.WorkbookReader;
import io.weaklink.network.NetworkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A sheet under its header. A title above the header, comments and repeats of the header are left out. */
public final class Table {
    static final Pattern NUMBER = Pattern.compile("[\\d.,]{1,30}([eE][+-]?\\d+)? ?(%|\\p{L}{0,3})");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|Н/Д|[\\p{Lu}/0 ]{3,15}[!?])");

    public final Sheet sheet;
    public final Header header;
    public final List<Sheet.Row> rows = new ArrayList<>();

    private final Source source;
    private final UntitledCells untitled;
    private FigureCells figures;

    private Table(Source source, Sheet sheet, Header header, List<Sheet.Row> below, List<String> titles) {
        this.source = source;
        this.sheet = sheet;
        this.header = header;
        // Ids such as #1 may fill the first column.
        boolean hashesAreIds = below.stream().allMatch(row -> row.cell(0).startsWith("#"));
        List<Sheet.Row> dropped = new ArrayList<>();
        for (Sheet.Row row : below) {
            String first = row.cell(0);
            if (first.startsWith("#") && !hashesAreIds && !isError(first)) {
                dropped.addAll(row.cell(1).isEmpty() || sheet.separator() == ' ' ? List.of() : List.of(row));
            } else if (!repeats(row, titles)) {
                rows.add(row);
            }
        }
        if (!dropped.isEmpty()) {
            source.warnings.add("Rows that begin with # (" + dropped.size() + " in all, the first at "
                    + source.place(dropped.get(0).line()) + ") are taken for comments.");
        }
        untitled = new UntitledCells(source, header, sheet.separator());
        Columns sample = new Columns(rows);
        header.readOtherFigures(sample, source.warnings);
        // A table that Weaklink wrote has kinds, and its titles are the attributes' very names.
        if (!header.has(Header.KIND)) {
            header.readPlainTitles(sample);
        }
        figures = new FigureCells(header, rows, sheet.separator());
    }

    /** For a column whose title is a figure's, but whose cells are not. */
    public void keepAsAttribute(int column) {
        header.names.set(column, Header.asAttribute(header.names.get(column)));
        figures = new FigureCells(header, rows, sheet.separator());
    }

    /** The one sheet of a text file, or those of a workbook. */
    public static List<Sheet> sheets(Source source, Predicate<Header> isHeader) throws IOException {
        return source.isZip() ? WorkbookReader.read(source) : List.of(DelimitedReader.read(source, isHeader));
    }

    /** Every sheet that has a header; there is at least one, and at least one row. */
    public static List<Table> all(Source source, Predicate<Header> isHeader, String expected) throws IOException {
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : sheets(source, isHeader)) {
            find(source, sheet, isHeader).ifPresentOrElse(tables::add, () -> warnIfFigures(source, sheet));
        }
        if (tables.isEmpty()) {
            throw source.error("no header was found. Begin the table with a row of " + expected + ".");
        } else if (tables.stream().allMatch(table -> table.rows.isEmpty())) {
            throw source.error("there are no rows under the header.");
        }
        return tables;
    }

    /** For a sheet that is not read. */
    public static void warnIfFigures(Source source, Sheet sheet) {
        if (sheet.rows().stream().limit(Sheet.MOST_ROWS_ABOVE).anyMatch(row -> new Header(row.cells()).rank() > 1)) {
            source.warnings.add(
                    "The sheet " + sheet.name() + " is not read, though it has columns that Weaklink knows.");
        }
    }

    private static Optional<Table> find(Source source, Sheet sheet, Predicate<Header> isHeader) {
        int row = headerRow(sheet, isHeader);
        return row < 0
                ? Optional.empty()
                : Optional.of(under(
                        source, sheet, row, new Header(sheet.rows().get(row).cells())));
    }

    /** The index of the best header; -1 if there is none. */
    public static int headerRow(Sheet sheet, Predicate<Header> isHeader) {
        List<Sheet.Row> all = sheet.rows();
        int found = -1;
        int best = 0;
        for (int index = 0; index < Math.min(all.size(), Sheet.MOST_ROWS_ABOVE); index++) {
            Header header = new Header(all.get(index).cells());
            if (isHeader.test(header) && header.rank() > best && !isLink(sheet, index, header)) {
                best = header.rank();
                found = index;
            }
        }
        return found;
    }

    /** A table of a network's own file, where titles may repeat. */
    public static Table at(Source source, Sheet sheet, int row, Header header) {
        header.numberRepeats(
                new Columns(sheet.rows().subList(row + 1, sheet.rows().size())), source.warnings);
        return under(source, sheet, row, header);
    }

    private static Table under(Source source, Sheet sheet, int row, Header header) {
        List<Sheet.Row> all = sheet.rows();
        Sheet.Row titles = all.get(row);
        Table table = new Table(source, sheet, header, all.subList(row + 1, all.size()), titles.cells());
        table.checkColumns(titles.line());
        all.subList(0, row).forEach(table::checkTitle);
        return table;
    }

    /** A table whose columns are known without a header. */
    public static Table bare(Source source, Sheet sheet, List<String> titles, List<Sheet.Row> rows) {
        return new Table(source, sheet, new Header(titles), rows, List.of());
    }

    /** Whether a row such as "node1 node2" or "u v 0.9" is a link of a list that has no header. */
    private static boolean isLink(Sheet sheet, int index, Header header) {
        Sheet.Row row = sheet.rows().get(index);
        if (!header.hasEnds() || row.cells().size() > 3 || !row.cell(2).isEmpty()) {
            boolean isSentence = sheet.separator() == ' ' && !Header.isKnown(header.names.get(0));
            return isSentence || (header.rank() == 2 && Columns.isFigure(row.cell(2)));
        }
        boolean isUsual = Set.of("source", "from").contains(Names.key(row.cell(0)));
        return !(isUsual && index == 0)
                && sheet.rows().stream()
                        .anyMatch(other -> !other.cells().equals(row.cells())
                                && (row.cells().subList(0, 2).contains(other.cell(0))
                                        || row.cells().subList(0, 2).contains(other.cell(1))));
    }

    private static boolean repeats(Sheet.Row row, List<String> titles) {
        for (int column = 0; column < titles.size(); column++) {
            if (!row.cell(column).equalsIgnoreCase(titles.get(column))) {
                return false;
            }
        }
        return !titles.isEmpty();
    }

    private void checkColumns(int line) {
        Set<String> seen = new HashSet<>();
        for (String column : header.names) {
            if (!column.isEmpty() && !seen.add(Names.key(column))) {
                throw source.error(line, "the column " + column + " stands twice. Keep one.");
            }
        }
    }

    /** Sorting a sheet can move the header down among the rows, and those above it must not pass for a title. */
    private void checkTitle(Sheet.Row row) {
        String from = row.cell(header.names.indexOf(Header.SOURCE));
        String to = row.cell(header.names.indexOf(Header.TARGET));
        boolean hasEnds = !from.isEmpty() && !to.isEmpty();
        boolean named = hasEnds
                || !row.cell(header.names.indexOf(Header.ID)).isEmpty()
                || !row.cell(header.names.indexOf(Header.WHERE)).isEmpty();
        boolean fits = row.cells().size() == header.names.size() || sheet.separator() == Sheet.NO_SEPARATOR;
        boolean isRow = (named && hasNumber(row)) || (hasEnds && (isEnd(from) || (isEnd(to) && !to.matches("\\d+"))));
        if (fits && isRow && !Columns.isComment(row.cell(0))) {
            throw source.error(row.line(), "this row stands above the header. Move it below, or remove it.");
        }
    }

    private boolean hasNumber(Sheet.Row row) {
        for (int column = 0; column < header.names.size(); column++) {
            String name = header.names.get(column);
            if (!name.isEmpty()
                    && !Header.NAMING.contains(name)
                    && NUMBER.matcher(row.cell(column)).matches()) {
                return true;
            }
        }
        return false;
    }

    private boolean isEnd(String name) {
        int from = header.names.indexOf(Header.SOURCE);
        int to = header.names.indexOf(Header.TARGET);
        return rows.stream()
                .anyMatch(row -> row.cell(from).equals(name) || row.cell(to).equals(name));
    }

    /**
     * The row's cells that are not blank, by the name of their column; none if it only has notes beside the table, or
     * if some cannot be read.
     */
    public Map<String, String> cells(Sheet.Row row, BadCells bad) {
        Map<String, String> named = new LinkedHashMap<>();
        int before = bad.count();
        for (int column = 0; column < row.cells().size(); column++) {
            String name = column < header.names.size() ? header.names.get(column) : "";
            String cell = row.cell(column);
            try {
                if (name.isEmpty()) {
                    untitled.check(row, column, !named.isEmpty(), figures);
                } else if (isError(cell) && (Header.NAMING.contains(name) || AttributeRules.decidesResults(name))) {
                    throw new NetworkException(name + " is " + cell + ", which is a spreadsheet's error. Correct the "
                            + "formula, or save the file from a spreadsheet so that it is worked out.");
                } else if (!cell.isEmpty()) {
                    named.put(name, figures.text(row, column));
                }
            } catch (NetworkException e) {
                bad.add(row.line(), String.valueOf(e.getMessage()));
                if (name.isEmpty()) {
                    return Map.of();
                }
            }
        }
        if (bad.count() > before) {
            bad.checkFigures(named, () -> "the row", row.line());
            return Map.of();
        }
        return named;
    }

    /** Gives the action the cells of each row that has any, and its line. What it refuses joins the bad cells. */
    public void forEachRow(BadCells bad, ObjIntConsumer<Map<String, String>> action) {
        for (Sheet.Row row : rows) {
            Map<String, String> cells = cells(row, bad);
            try {
                if (!cells.isEmpty()) {
                    action.accept(cells, row.line());
                }
            } catch (NetworkException e) {
                bad.add(row.line(), String.valueOf(e.getMessage()));
            }
        }
    }

    private static boolean isError(String cell) {
        return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** The kind of a row that names none: a workbook may have a sheet for each. */
    public String kindOfSheet() {
        return kind(sheet.name()).orElse("");
    }

    /** The word as node, link or group. */
    public static Optional<String> kind(String word) {
        return Optional.ofNullable(
                switch (Names.key(word)) {
                    case "node", "nodes", "вузол", "вузли", "узел", "узлы" -> "node";
                    case "link", "links", "edge", "edges", "канал", "канали", "каналы", "лінія", "линия" -> "link";
                    case "group", "groups", "група", "групи", "группа", "группы" -> "group";
                    default -> null;
                });
    }

    /** Removes and returns the cell of the first of these columns that has one, else the empty text. */
    public static String take(Map<String, String> cells, String... columns) {
        for (String column : columns) {
            for (String name : cells.keySet()) {
                if (name.equals(column) || Names.same(name, column)) {
                    return String.valueOf(cells.remove(name));
                }
            }
        }
        return "";
    }
}
