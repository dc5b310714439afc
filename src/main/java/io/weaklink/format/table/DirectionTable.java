package io.weaklink.format.table;

import io.weaklink.failure.FigureException;
import io.weaklink.failure.Probability;
import io.weaklink.format.text.Sheet;
import io.weaklink.format.text.Source;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a list of directions, with the columns from, to or to_any, require and down. */
public final class DirectionTable {
    private DirectionTable() {}

    public static List<Direction> read(Network network, Source source) throws IOException {
        List<Direction> directions = new ArrayList<>();
        List<Table> tables = Table.all(source, DirectionTable::isHeader, "from, to and require");
        // One workbook may hold the links too, whose columns look the same.
        Table table = tables.stream()
                .filter(one -> !one.rows.isEmpty())
                .min(Comparator.comparing((Table one) -> !one.header.hasKey("require"))
                        .thenComparing(one -> one.kindOfSheet().equals("link")))
                .orElseThrow();
        for (Sheet.Row row : table.rows) {
            Map<String, String> cells = table.cells(row);
            try {
                directions.addAll(cells.isEmpty() ? List.of() : List.of(direction(network, cells)));
            } catch (FigureException e) {
                throw source.error(row.line(), "the direction has " + e.getMessage());
            } catch (NetworkException e) {
                throw source.error(row.line(), e.getMessage());
            }
        }
        return List.copyOf(directions);
    }

    private static boolean isHeader(Header header) {
        return header.hasEnds() || (header.hasKey("toany") && (header.hasKey("from") || header.hasKey("source")));
    }

    private static Direction direction(Network network, Map<String, String> cells) {
        String from = Table.take(cells, "source", "from");
        String to = Table.take(cells, "target");
        String toAny = Table.take(cells, "to_any");
        if (from.isEmpty() || to.isEmpty() == toAny.isEmpty()) {
            throw new NetworkException("a direction needs from, and either to or to_any.");
        }
        Direction direction = toAny.isEmpty()
                ? network.direction(from, to)
                : Direction.toAny(network.node(from), network.nodes(toAny));
        String down = Table.take(cells, "down");
        if (!down.isEmpty()) {
            direction = direction.whileDown(Stream.of(down.split(";"))
                    .map(name -> network.element(name.strip()))
                    .toList());
        }
        String requirement = Table.take(cells, "require", "required", "requirement");
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            // Ignoring it would drop the verdict, and the exit status with it.
            if (requirement.isEmpty() && cell.getValue().matches("0[.,]\\d+|[\\d.,]+ ?%")) {
                throw new NetworkException(
                        "the column " + cell.getKey() + " looks like a requirement. Call it require, or remove it.");
            }
        }
        return requirement.isEmpty() ? direction : direction.requiring(Probability.parse("require", requirement));
    }
}
