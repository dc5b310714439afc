package io.weaklink.testing;

import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes GraphML for tests and the benchmark. Ids and figures must need no escaping. */
public final class GraphMlText {
    private GraphMlText() {}

    /** A file around the given content, which starts on line 3. Keys are undeclared, so their ids are their names. */
    public static String around(String graphContent) {
        return "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<graph edgedefault=\"undirected\">\n"
                + graphContent + "\n</graph></graphml>\n";
    }

    /** Keeps ids, figures and groups. */
    public static Path write(Network network, Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Element group : network.groups()) {
            text.append("id=").append(group.id());
            group.figures().texts().forEach((figure, value) -> text.append(" " + figure + "=" + value));
            text.append('\n');
        }
        text.insert(0, "<data key=\"weaklink.groups\">").append("</data>\n");
        for (Node node : network.nodes()) {
            text.append("<node id=\"" + node.id() + "\">" + data(node) + "</node>\n");
        }
        for (Link link : network.links()) {
            text.append("<edge id=\"" + link.id() + "\" source=\""
                    + link.source().id() + "\" target=\"" + link.target().id() + "\">" + data(link) + "</edge>\n");
        }
        return Files.writeString(file, around(text.toString()));
    }

    private static String data(Element element) {
        StringBuilder data = new StringBuilder();
        element.figures().texts().forEach((figure, text) -> data.append(data(figure.toString(), text)));
        String groups = String.join(";", element.attributes().groups());
        return groups.isEmpty() ? data.toString() : data + data("groups", groups);
    }

    private static String data(String key, String text) {
        return "<data key=\"" + key + "\">" + text + "</data>";
    }
}
