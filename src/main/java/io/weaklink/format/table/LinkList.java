package io.weaklink.format.table;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Sheet;
import io.weaklink.format.text.Source;
import io.weaklink.format.xlsx.WorkbookReader;
import io.weaklink.network.internal.UnreadFigures;
import io.weaklink.network.internal.Weight;
import io.weaklink.remedy.Remedy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a network from a table with a link in each row. Rows of the kind node or group may come with them. */
public final class LinkList {

    private static final Sheet.Row USED = new Sheet.Row(0, List.of());
    private static final int VALUES_LOOKED_AT = 100;
    private static final Pattern LIKE_AVAILABILITY = Pattern.compile("0[.,]9\\d*|9\\d([.,]\\d+)? ?%");

    private final Source source;
    private final Draft draft;
    private boolean caseCounts;

    private LinkList(Source source) {
        this.source = source;
        this.draft = new Draft(source);
        draft.opposites = Draft.Opposites.TWO_LINKS;
    }

    public static Draft read(Source source, ReadOptions options) throws IOException {
        LinkList list = new LinkList(source);
        for (Table table : list.tables()) {
            list.warnOfUnusedFigures(table, options);
            list.addRows(table);
        }
        list.resolveEnds();
        if (source.isZip()) {
            list.draft.ours = WorkbookReader.isOurs(source);
            list.draft.losses.addAll(list.draft.ours ? List.of() : List.of(Loss.WORKBOOK));
        }
        return list.draft;
    }

    static boolean isComment(String firstCell) {
        return firstCell.startsWith("#") || firstCell.startsWith("%") || firstCell.startsWith("//");
    }

    /** The sheet called Links, else the first that has links; and any that is called Nodes or Groups. */
    private List<Table> tables() throws IOException {
        List<Sheet> sheets = new ArrayList<>(Table.sheets(source, Header::hasEnds));
        sheets.sort(Comparator.comparing(sheet -> !Table.kind(sheet.name()).equals(Optional.of("link"))));
        List<Table> tables = new ArrayList<>();
        boolean hasLinks = false;
        for (Sheet sheet : sheets) {
            Optional<Table> table = hasLinks ? Optional.empty() : Table.find(source, sheet, Header::hasEnds);
            hasLinks |= table.isPresent();
            if (table.isEmpty() && !Table.kind(sheet.name()).orElse("link").equals("link")) {
                table = Table.find(source, sheet, header -> header.has(Header.ID) || header.hasKey("name"));
            }
            table.ifPresentOrElse(tables::add, () -> Table.warnIfFigures(source, sheet));
        }
        if (hasLinks) {
            return tables;
        } else if (sheets.isEmpty()) {
            throw source.error("it is empty.");
        }
        return List.of(BareLinks.table(source, sheets.get(0)));
    }

    private void addRows(Table table) {
        String usual = table.header.hasEnds() ? "link" : table.kindOfSheet();
        int kindColumn = table.header.names.indexOf(Header.KIND);
        // A column of that name may as well hold the kind of cable.
        boolean kindsAreOurs = table.rows.stream()
                .anyMatch(row -> Table.kind(row.cell(kindColumn)).isPresent());
        table.sheet.rows().clear();
        for (int i = 0; i < table.rows.size(); i++) {
            Sheet.Row row = table.rows.set(i, USED);
            Map<String, String> cells = table.cells(row);
            String typed = kindsAreOurs ? cells.remove(Header.KIND) : null;
            String kind = typed == null ? usual : Table.kind(typed).orElse("");
            if (cells.containsKey(Header.WHERE) && !cells.containsKey(Header.SOURCE)) {
                throw source.error(row.line(), "a where row belongs in a table of figures. " + Remedy.LAY_TABLE_OVER);
            } else if (kind.isEmpty()) {
                throw source.error(row.line(), "the kind \"" + typed + "\" is unknown. Write node, link or group.");
            } else if (kind.equals("link") && !cells.isEmpty()) {
                addLink(cells, row.line());
            } else if (!cells.isEmpty()) {
                addNodeOrGroup(kind, cells, row.line());
            }
        }
    }

    private void addLink(Map<String, String> cells, int line) {
        String from = cells.remove(Header.SOURCE);
        String to = cells.remove(Header.TARGET);
        if (from == null || to == null) {
            throw source.error(line, "a link needs both a source and a target. Complete the row, or remove it.");
        }
        caseCounts |= from.equalsIgnoreCase(to) && !from.equals(to);
        String id = cells.remove(Header.ID);
        String third = cells.getOrDefault("availability", "");
        if (third.startsWith("{") && third.endsWith("}")) {
            cells.remove("availability");
            cells.putAll(BareLinks.dictionary(third, source, line));
        }
        // Gephi's table says which rows are arcs. Elsewhere, two rows with ids are plainly two links.
        boolean isArc = cells.getOrDefault("Type", "").equals("Directed");
        draft.opposites = isArc ? Draft.Opposites.ONE_LINK : draft.opposites;
        draft.addLink(id, List.of(from, to), isArc || id == null, cells, line);
    }

    private void addNodeOrGroup(String kind, Map<String, String> cells, int line) {
        String id = Table.take(cells, Header.ID, "name");
        if (id.isEmpty() || cells.containsKey(Header.SOURCE) || cells.containsKey(Header.TARGET)) {
            throw source.error(line, "a " + kind + " needs an id, and has no source or target.");
        }
        draft.add(
                kind.equals("node") ? draft.nodes : draft.groups,
                draft.item(id, List.of(), false, cells, Map.of(), line));
    }

    private void resolveEnds() {
        NodeNames names = new NodeNames(draft, caseCounts);
        draft.links.replaceAll(link -> link.withEnds(
                names.idOf(link.ends().get(0), link.line()),
                names.idOf(link.ends().get(1), link.line()),
                link.directed()));
        names.warn();
    }

    /** A column may give itself away by its values, whatever its title. */
    private void warnOfUnusedFigures(Table table, ReadOptions options) {
        for (int index = 0; index < table.header.names.size(); index++) {
            int column = index;
            String name = table.header.names.get(column);
            boolean seenTo = name.isEmpty()
                    || Header.isKnown(name)
                    || UnreadFigures.resemblesOne(name)
                    || Names.same(name, Weight.OWN)
                    || Names.same(name, options.availabilityFrom().orElse(""));
            List<String> values = table.rows.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !cell.isEmpty())
                    .limit(VALUES_LOOKED_AT)
                    .toList();
            if (!seenTo
                    && !values.isEmpty()
                    && (Names.same(name, "group") || values.stream().allMatch(LIKE_AVAILABILITY.asMatchPredicate()))) {
                draft.warnings.add(UnreadFigures.warning(name));
            }
        }
    }
}
