package io.weaklink.format.table;

import io.weaklink.format.text.Sheet;
import io.weaklink.format.text.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A list of links with no header: {@code u v}, {@code u v p}, or NetworkX's {@code u v {'p': 0.9}}. It is the last
 * format to be tried, so it is strict: almost any text could otherwise pass for it.
 */
final class BareLinks {
    private static final Pattern FIGURE = Pattern.compile("[+-]?[.,]?\\d[\\d.,]*([eE][+-]?\\d+)? ?%?|\\{.*}");
    private static final Pattern ENDS_IN_FIGURE = Pattern.compile("(.*[\\s,;])?(0[.,]\\d+|[\\d.,]{1,30} ?%)");
    private static final Pattern ENTRY = Pattern.compile("\\s*+(['\"])(.{1,200}?)\\1\\s*+:\\s*+"
            + "(?:'([^']*+)'|\"([^\"]*+)\"|np\\.\\w++\\(([^)]*+)\\)|(\\[[^]]*+]|\\([^)]*+\\)|[^,]++))\\s*+(?:,|$)");

    private static final String HEADER_HINT = "Begin a link list with a header such as source,target,availability.";

    private BareLinks() {}

    static boolean isFigure(String cell) {
        return FIGURE.matcher(cell).matches();
    }

    static Table table(Source source, Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> !LinkList.isComment(row.cell(0)) || row.cell(0).equals("#N/A"))
                .toList();
        if (rows.isEmpty()) {
            throw source.error("it is empty.");
        }
        for (Sheet.Row row : rows) {
            String problem = problem(row);
            if (!problem.isEmpty() && row.equals(rows.get(0))) {
                throw source.error(
                        row.line(),
                        "it is not GraphML, GML, DOT, SNDlib or JSON, and as a list of links it " + problem + ". "
                                + HEADER_HINT);
            } else if (!problem.isEmpty()) {
                throw source.error(
                        row.line(),
                        "the row " + problem + ". With no header, each row is two nodes and perhaps an availability. "
                                + HEADER_HINT);
            }
        }
        warnIfTitle(source, rows);
        return Table.bare(source, sheet, List.of(Header.SOURCE, Header.TARGET, "availability"), rows);
    }

    private static String problem(Sheet.Row row) {
        if (row.cell(0).isEmpty() || row.cell(1).isEmpty() || row.cell(0).startsWith("*")) {
            return "does not begin with two nodes";
        } else if (row.cells().stream().skip(3).anyMatch(cell -> !cell.isEmpty())) {
            return "has more than three cells";
        } else if (row.cell(2).isEmpty()) {
            return ENDS_IN_FIGURE.matcher(row.cell(1)).matches() ? "has " + row.cell(1) + " for its second node" : "";
        }
        return isFigure(row.cell(2)) ? "" : "has \"" + row.cell(2) + "\" where an availability would be";
    }

    /**
     * A first row that shares no node with the other rows is probably an unknown header, a title or a line of counts.
     */
    private static void warnIfTitle(Source source, List<Sheet.Row> rows) {
        Sheet.Row first = rows.get(0);
        List<String> names = List.of(first.cell(0), first.cell(1));
        List<Sheet.Row> rest = rows.subList(1, rows.size());
        boolean apart = rest.stream().noneMatch(row -> names.contains(row.cell(0)) || names.contains(row.cell(1)));
        boolean unlike = rest.stream().noneMatch(row -> row.cell(2).isEmpty());
        if (rest.size() > 1 && first.cell(2).isEmpty() && (apart || unlike)) {
            source.warnings.add("The first row is read as a link between " + names.get(0) + " and " + names.get(1)
                    + ". If it is a header, write source and target; if it is a title, begin it with #.");
        }
    }

    /** The attributes in a Python dictionary. */
    static Map<String, String> dictionary(String cell, Source source, int line) {
        Map<String, String> texts = new LinkedHashMap<>();
        String entries = cell.substring(1, cell.length() - 1).strip();
        Matcher entry = ENTRY.matcher(entries);
        int end = 0;
        while (end < entries.length() && entry.region(end, entries.length()).lookingAt()) {
            int group = 3;
            while (entry.group(group) == null) {
                group++;
            }
            texts.put(
                    entry.group(2),
                    entry.group(group).equals("None") ? "" : entry.group(group).strip());
            source.limits.checkAttributes(texts.size(), line);
            end = entry.end();
        }
        if (end < entries.length()) {
            throw source.error(line, "the attributes " + cell + " cannot be read. Write them as {'name': value}.");
        }
        return texts;
    }
}
