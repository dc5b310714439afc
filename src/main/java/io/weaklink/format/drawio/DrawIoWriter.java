package io.weaklink.format.drawio;

import io.weaklink.format.text.Escapes;
import io.weaklink.format.text.NetworkAttributes;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network as one plain page, in the places and styles that it is given. Attributes become the properties that
 * draw.io shows under Edit Data, and those of the whole network become the page's.
 */
public final class DrawIoWriter {
    private final Writer out;
    private final Map<String, String> cellIds = new HashMap<>();
    private int notes;

    /** Begins the file. The background is a colour, as {@code #rrggbb}. */
    public DrawIoWriter(Network network, String background, OutputStream bytes) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        for (Element element : network.elements()) {
            cellIds.put(element.reference(), element.kind() + "-" + cellIds.size());
        }
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<mxfile host=\"Weaklink\">\n");
        out.write("<diagram id=\"network\" name=\"Network\">\n");
        out.write("<mxGraphModel page=\"0\" math=\"0\"" + pair("background", background) + ">\n<root>\n");
        out.write("<object id=\"0\" label=\"\"" + pair(Marks.OURS, "1") + properties(NetworkAttributes.of(network))
                + "><mxCell/></object>\n<mxCell id=\"1\" parent=\"0\"/>\n");
    }

    public void node(Node node, Rectangle2D bounds, String style) throws IOException {
        String shown = node.attributes().texts().containsKey("label") ? "" : node.label();
        String marks = (shown.isEmpty() ? "" : text(Marks.SHOWN, shown)) + pair(Marks.AT, Marks.at(bounds));
        out.write(object(node, shown, marks) + "<mxCell vertex=\"1\" parent=\"1\"" + style(style) + "><mxGeometry"
                + corner(bounds) + size(bounds) + " as=\"geometry\"/></mxCell></object>\n");
    }

    public void link(Link link, List<Point2D> bends, String style) throws IOException {
        out.write(object(link, "", "") + "<mxCell edge=\"1\" parent=\"1\"" + pair("source", idOf(link.source()))
                + pair("target", idOf(link.target())) + style(style) + "><mxGeometry relative=\"1\" as=\"geometry\">");
        if (!bends.isEmpty()) {
            out.write("<Array as=\"points\">");
            for (Point2D bend : bends) {
                out.write("<mxPoint" + number("x", bend.getX()) + number("y", bend.getY()) + "/>");
            }
            out.write("</Array>");
        }
        out.write("</mxGeometry></mxCell></object>\n");
    }

    /** Adds a cell that reading passes over. On a node or link, its bounds are measured from the middle of that. */
    public void note(@Nullable Element on, String text, Rectangle2D bounds, String style) throws IOException {
        out.write("<mxCell id=\"note-" + ++notes + "\" vertex=\"1\" connectable=\"0\""
                + pair("parent", on == null ? "1" : idOf(on)) + text("value", text)
                + style(style + ";" + Marks.OURS + "=1") + "><mxGeometry" + size(bounds) + " as=\"geometry\"");
        if (on == null) {
            out.write(corner(bounds) + "/></mxCell>\n");
        } else {
            out.write((on instanceof Node ? " x=\"0.5\" y=\"0.5\"" : "") + " relative=\"1\"><mxPoint" + corner(bounds)
                    + " as=\"offset\"/></mxGeometry></mxCell>\n");
        }
    }

    /** Ends the file, and leaves the stream open. */
    public void finish() throws IOException {
        out.write("</root>\n</mxGraphModel>\n</diagram>\n</mxfile>\n");
        out.flush();
    }

    private String object(Element element, String shown, String marks) {
        Map<String, String> texts = element.attributes().texts();
        String label = Objects.requireNonNullElse(texts.remove("label"), shown);
        return "<object" + pair("id", idOf(element)) + text("label", label) + text(Marks.ID, element.id()) + marks
                + properties(texts) + ">";
    }

    private String idOf(Element element) {
        return Objects.requireNonNull(cellIds.get(element.reference()));
    }

    private static String properties(Map<String, String> texts) {
        StringBuilder all = new StringBuilder();
        texts.forEach((name, value) -> all.append(text(Marks.property(name), value)));
        return all.toString();
    }

    /** With HTML off, draw.io shows a label as the text that it is. */
    private static String style(String style) {
        return pair("style", style + ";html=0;");
    }

    private static String corner(Rectangle2D bounds) {
        return number("x", bounds.getX()) + number("y", bounds.getY());
    }

    private static String size(Rectangle2D bounds) {
        return number("width", bounds.getWidth()) + number("height", bounds.getHeight());
    }

    private static String number(String name, double value) {
        return pair(name, Long.toString(Math.round(value)));
    }

    private static String text(String name, String value) {
        return pair(name, Escapes.escape(value, Escapes::fitsXml));
    }

    private static String pair(String name, String value) {
        String escaped = value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;");
        return " " + name + "=\"" + escaped + "\"";
    }
}
