package io.weaklink.format.graphml;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Escapes;
import io.weaklink.format.text.NetworkAttributes;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes GraphML that is valid by the schema. StAX's writer is not used because it lets line breaks be changed. */
public final class GraphMlWriter {
    /** Marks our files. Other programs write their own root element, so the mark does not outlive their saving. */
    static final String MARK_NAME = "xmlns:weaklink";

    static final String MARK = "urn:weaklink:graphml:1";

    private static final List<String> TYPES = List.of("int", "double", "string");
    private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,8})");
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

    private final Writer out;
    private final Tokens tokens = new Tokens();
    private final Set<String> keyIds = new HashSet<>();

    private GraphMlWriter(Writer out) {
        this.out = out;
    }

    public static void write(Network network, Writer out) throws IOException {
        new GraphMlWriter(out).document(network);
    }

    private void document(Network network) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\" " + MARK_NAME + "=\"" + MARK + "\">\n");
        Map<String, String> whole = NetworkAttributes.of(network);
        Map<String, String> nodeKeys = declare("node", types(network.nodes()));
        Map<String, String> linkKeys = declare("edge", types(network.links()));
        Map<String, String> graphKeys = declare("graph", widen(new LinkedHashMap<>(), whole));
        out.write("  <graph edgedefault=\"undirected\">\n");
        data("    ", whole, graphKeys);
        for (Node node : network.nodes()) {
            element("node", node, "", nodeKeys);
        }
        for (Link link : network.links()) {
            String ends = " source=\"" + tokens.of(link.source().id()) + "\" target=\""
                    + tokens.of(link.target().id()) + "\"";
            element("edge", link, ends, linkKeys);
        }
        out.write("  </graph>\n</graphml>\n");
    }

    private static Map<String, Integer> types(List<? extends Element> elements) {
        Map<String, Integer> types = new LinkedHashMap<>();
        for (Element element : elements) {
            widen(types, element.attributes().texts());
        }
        return types;
    }

    /** Gives each name the index of the narrowest of the {@link #TYPES} that holds all its texts. */
    private static Map<String, Integer> widen(Map<String, Integer> types, Map<String, String> texts) {
        texts.forEach((name, text) -> {
            int type = types.containsKey(name) ? types.get(name) : narrowestType(name);
            type = type == 0 && !INTEGER.matcher(text).matches() ? 1 : type;
            types.put(name, type == 1 && !DECIMAL.matcher(text).matches() ? 2 : type);
        });
        return types;
    }

    private static int narrowestType(String name) {
        return switch (Names.key(name)) {
            case "label", "name", "groups" -> 2;
            case "x", "y", "latitude", "longitude", "availability", "weight" -> 1;
            default -> 0;
        };
    }

    /** The key ids by name. An id is the name where it can be, since Gephi looks for labels and places by id. */
    private Map<String, String> declare(String domain, Map<String, Integer> types) throws IOException {
        Map<String, String> ids = new HashMap<>();
        for (Map.Entry<String, Integer> key : types.entrySet()) {
            String name = tokens.of(key.getKey());
            String id = name;
            while (!keyIds.add(id)) {
                id = domain + "_" + id;
            }
            ids.put(key.getKey(), id);
            out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + name + "\" attr.type=\""
                    + TYPES.get(key.getValue()) + "\"/>\n");
        }
        return ids;
    }

    private void element(String tag, Element element, String ends, Map<String, String> keys) throws IOException {
        Map<String, String> texts = element.attributes().texts();
        out.write(
                "    <" + tag + " id=\"" + tokens.of(element.id()) + "\"" + ends + (texts.isEmpty() ? "/>\n" : ">\n"));
        if (!texts.isEmpty()) {
            data("      ", texts, keys);
            out.write("    </" + tag + ">\n");
        }
    }

    private void data(String indent, Map<String, String> texts, Map<String, String> keys) throws IOException {
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            String text = Escapes.escape(entry.getValue(), Escapes::fitsXml)
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\r", "&#13;");
            out.write(indent + "<data key=\"" + keys.get(entry.getKey()) + "\">" + text + "</data>\n");
        }
    }
}
