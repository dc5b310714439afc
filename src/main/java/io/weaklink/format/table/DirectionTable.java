package io.weaklink.format.table;

import io.weaklink.failure.FigureException;
import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a list of directions, with the columns from, to or to_any, require and down. */
public final class DirectionTable {
    private DirectionTable() {}

    public static List<Direction> read(Network network, Path file, ReadOptions options) {
        List<Direction> directions = new ArrayList<>();
        for (Table.Row row : Table.read(file, options, DirectionTable::isHeader, "from, to and require")) {
            try {
                directions.add(direction(network, row));
            } catch (FigureException e) {
                throw new NetworkFileException(file, row.line(), "the direction has " + e.getMessage());
            } catch (NetworkException e) {
                throw new NetworkFileException(file, row.line(), e.getMessage());
            }
        }
        return List.copyOf(directions);
    }

    private static boolean isHeader(Set<String> columns) {
        return (columns.contains("from") || columns.contains("source"))
                && (columns.contains("to") || columns.contains("target") || columns.contains("toany"));
    }

    private static Direction direction(Network network, Table.Row row) {
        String from = row.take("from", "source");
        String to = row.take("to", "target");
        String toAny = row.take("to_any");
        if (from.isEmpty() || to.isEmpty() == toAny.isEmpty()) {
            throw new NetworkException("a direction needs from, and either to or to_any.");
        }
        Direction direction = toAny.isEmpty()
                ? network.direction(from, to)
                : Direction.toAny(network.node(from), network.nodes(toAny));
        String down = row.take("down");
        if (!down.isEmpty()) {
            direction = direction.whileDown(Stream.of(down.split(";"))
                    .map(name -> network.element(name.strip()))
                    .toList());
        }
        String requirement = row.take("require", "required", "requirement");
        for (Map.Entry<String, String> cell : row.cells().entrySet()) {
            // Ignoring it would drop the verdict, and the exit status with it.
            if (requirement.isEmpty() && cell.getValue().matches("0[.,]\\d+|[\\d.,]+ ?%")) {
                throw new NetworkException(
                        "the column " + cell.getKey() + " looks like a requirement. Call it require, or remove it.");
            }
        }
        return requirement.isEmpty() ? direction : direction.requiring(Probability.parse("require", requirement));
    }
}
