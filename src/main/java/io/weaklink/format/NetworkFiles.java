package io.weaklink.format;

import io.weaklink.format.graphml.GraphMlReader;
import io.weaklink.format.table.DirectionTable;
import io.weaklink.format.table.FigureTable;
import io.weaklink.format.text.Assembler;
import io.weaklink.format.text.Draft;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads networks and the tables that go with them. Every failure is a {@link NetworkFileException}. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** Reads a GraphML file, gzipped or not. */
    public static Network read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Network read(Path file, ReadOptions options) {
        return Assembler.assemble(file, GraphMlReader.read(file, options), options);
    }

    /** Whether the name ends in an extension that {@link #write} knows. */
    public static boolean canWrite(Path file) {
        return Format.toWrite(file).isPresent();
    }

    /** Writes the network in the format that the extension names. A failure leaves the old file whole. */
    public static void write(Network network, Path file) {
        formatOf(file).write(network, file);
    }

    /** Sentences that say what of this network the format of that file name cannot hold. */
    public static List<String> lostByWriting(Network network, Path file) {
        return switch (formatOf(file)) {
            case GRAPHML -> List.of();
        };
    }

    /**
     * Sentences that say what would be lost if the file were replaced by our own writing of the network in it. There
     * are none if it does not exist, or is as Weaklink wrote it; there are always some if another program wrote it.
     */
    public static List<String> lostByOverwriting(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try {
            Draft draft = GraphMlReader.read(file, ReadOptions.DEFAULT);
            List<String> lost = new ArrayList<>();
            draft.losses.forEach(loss -> lost.add(loss.sentence()));
            if (!draft.ours) {
                lost.add("Weaklink did not write this file, and would not keep its layout.");
            }
            return lost;
        } catch (NetworkFileException unreadable) {
            return List.of("Weaklink cannot read this file as a network, so all that it holds would be lost.");
        }
    }

    private static Format formatOf(Path file) {
        return Format.toWrite(file)
                .orElseThrow(() -> new NetworkFileException(
                        file, "the name does not say which format to write. End it in .graphml."));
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
