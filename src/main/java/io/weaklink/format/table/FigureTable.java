package io.weaklink.format.table;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Names;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Attributes;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.network.NetworkException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lays a table of figures over a network. A row that names an element comes before a {@code where} row that fits it,
 * and both come before the network's own attributes.
 */
public final class FigureTable {
    private record Setting(int line, Attributes attributes) {}

    private static final Set<String> NAMING_COLUMNS = Set.of("kind", "id", "source", "from", "where");

    private final Path file;
    private final Map<Element, Setting> byName = new HashMap<>();
    private final Map<Element, Setting> byClass = new HashMap<>();
    private final Set<String> otherColumns = new TreeSet<>();

    private FigureTable(Path file) {
        this.file = file;
    }

    public static Network layOver(Network network, Path file, ReadOptions options) {
        List<Table.Row> rows = Table.read(
                file, options, FigureTable::isHeader, "names such as kind, id, source, target and availability");
        List<Table.Row> groupRows = new ArrayList<>();
        List<Table.Row> memberRows = new ArrayList<>();
        for (Table.Row row : rows) {
            Table.Row peek = new Table.Row(row.line(), new LinkedHashMap<>(row.cells()), row.decimalComma());
            (Names.same(peek.take("kind"), "group") ? groupRows : memberRows).add(row);
        }
        // A group exists once a member names it, so members come first.
        FigureTable table = new FigureTable(file);
        NetworkBuilder result = table.apply(table.apply(network, memberRows), groupRows).toBuilder();
        if (!table.otherColumns.isEmpty()) {
            result.warning("These columns of " + file + " hold no figure that Weaklink knows, and change no result: "
                    + String.join(", ", table.otherColumns) + ".");
        }
        return result.build();
    }

    private static boolean isHeader(Set<String> columns) {
        return columns.size() > 1 && columns.stream().anyMatch(NAMING_COLUMNS::contains);
    }

    private Network apply(Network network, List<Table.Row> rows) {
        for (Table.Row row : rows) {
            try {
                read(network, row);
            } catch (NetworkException e) {
                throw new NetworkFileException(file, row.line(), e.getMessage());
            }
        }
        try {
            return network.withAttributes(element ->
                    setting(byName, element).orElse(setting(byClass, element)).orElse(element.attributes()));
        } catch (NetworkException e) {
            throw new NetworkFileException(file, e.getMessage());
        }
    }

    private static Attributes setting(Map<Element, Setting> settings, Element element) {
        Setting setting = settings.get(element);
        return setting == null ? Attributes.NONE : setting.attributes();
    }

    private void read(Network network, Table.Row row) {
        RowSubject subject = new RowSubject(
                row.take("kind").toLowerCase(Locale.ROOT),
                row.take("id"),
                row.take("source", "from"),
                row.take("target", "to"),
                row.take("where"));
        List<? extends Element> elements = subject.in(network);
        Attributes attributes;
        try {
            checkThousands(row);
            attributes = Attributes.parse(row.cells());
        } catch (FigureException e) {
            throw new NetworkException(
                    (subject.isClass() ? "the class " + subject.where() : elements.get(0)) + " has " + e.getMessage());
        }
        for (String column : attributes.others().keySet()) {
            if (!Set.of("label", "name", "latitude", "longitude", "x", "y", "cost")
                    .contains(Names.key(column))) {
                otherColumns.add(column);
            }
        }
        for (Element element : elements) {
            set(subject.isClass() ? byClass : byName, element, new Setting(row.line(), attributes));
        }
    }

    /** Where the comma is the decimal mark, a point may separate thousands. */
    private static void checkThousands(Table.Row row) {
        for (Map.Entry<String, String> cell : row.cells().entrySet()) {
            boolean large = Figure.named(cell.getKey())
                    .filter(figure -> figure == Figure.MTBF || figure == Figure.LENGTH_KM)
                    .isPresent();
            if (row.decimalComma() && large && cell.getValue().matches("[1-9]\\d{0,2}\\.\\d{3}(\\D.*)?")) {
                throw new FigureException(cell.getKey() + " " + cell.getValue()
                        + ", in which the point could separate thousands or decimals. Write it with no point, "
                        + "or with another number of decimals.");
            }
        }
    }

    /** Two rows of equal standing may complete each other, but not disagree. */
    private static void set(Map<Element, Setting> settings, Element element, Setting setting) {
        Setting earlier = settings.putIfAbsent(element, setting);
        if (earlier == null) {
            return;
        }
        Attributes both = earlier.attributes().orElse(setting.attributes());
        try {
            Figures figures = earlier.attributes().figures();
            for (Map.Entry<Figure, String> entry :
                    setting.attributes().figures().texts().entrySet()) {
                figures = figures.with(entry.getKey(), entry.getValue());
            }
            settings.put(element, new Setting(earlier.line(), both.withFigures(figures)));
        } catch (FigureException e) {
            throw new NetworkException("with line " + earlier.line() + ", " + element + " has " + e.getMessage());
        }
    }
}
