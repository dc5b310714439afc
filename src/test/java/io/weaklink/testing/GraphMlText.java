package io.weaklink.testing;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Network;
import java.nio.file.Path;

/** Writes GraphML for tests and the benchmark. */
public final class GraphMlText {
    private GraphMlText() {}

    /** A file around the given content, which starts on line 3. Keys are undeclared, so their ids are their names. */
    public static String around(String graphContent) {
        return "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<graph edgedefault=\"undirected\">\n"
                + graphContent + "\n</graph></graphml>\n";
    }

    /** Writes the network, and returns the file. */
    public static Path write(Network network, Path file) {
        NetworkFiles.write(network, file);
        return file;
    }
}
