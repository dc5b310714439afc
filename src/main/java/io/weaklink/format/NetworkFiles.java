package io.weaklink.format;

import io.weaklink.format.graphml.GraphMlReader;
import io.weaklink.format.table.DirectionTable;
import io.weaklink.format.table.FigureTable;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import java.nio.file.Path;
import java.util.List;

/** Reads networks and the tables that go with them. Every failure is a {@link NetworkFileException}. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** Reads a GraphML file, gzipped or not. */
    public static Network read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Network read(Path file, ReadOptions options) {
        return GraphMlReader.read(file, options);
    }

    /** The network with the figures of a CSV table laid over its own. */
    public static Network withData(Network network, Path table, ReadOptions options) {
        return FigureTable.layOver(network, table, options);
    }

    /** The directions of a CSV table with the columns {@code from}, {@code to} and, optionally, {@code require}. */
    public static List<Direction> readDirections(Network network, Path table, ReadOptions options) {
        return DirectionTable.read(network, table, options);
    }
}
