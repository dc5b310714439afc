package io.weaklink.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes small draw.io files. */
final class Diagrams {
    static final String ICON = "shape=mxgraph.cisco.routers.router;html=1;";
    static final String PLAIN_LINE = "endArrow=none;";

    private Diagrams() {}

    static String model(String... cells) {
        return "<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>" + String.join("\n", cells)
                + "</root></mxGraphModel>";
    }

    static String page(String name, String content) {
        return "<diagram name='" + name + "'>" + content + "</diagram>";
    }

    static String file(String... pages) {
        return "<mxfile>" + String.join("\n", pages) + "</mxfile>";
    }

    /** An icon of 50 by 50, whose label is its id. */
    static String device(String id, int x, int y) {
        return shape(id, id, ICON, x, y, 50, 50);
    }

    /** The bounds are x, y, width and height. */
    static String shape(String id, String label, String style, int... bounds) {
        return "<mxCell id='%s' value='%s' style='%s' vertex='1' parent='1'>".formatted(id, escaped(label), style)
                + "<mxGeometry x='%s' y='%s' width='%s' height='%s' as='geometry'/></mxCell>"
                        .formatted(bounds[0], bounds[1], bounds[2], bounds[3]);
    }

    static String line(String source, String target) {
        return line(source + "~" + target, source, target, PLAIN_LINE);
    }

    /** Each end is the id of a cell, or a loose point such as {@code 10,20}. */
    static String line(String id, String source, String target, String style) {
        StringBuilder glued = new StringBuilder();
        StringBuilder loose = new StringBuilder();
        for (String side : List.of("source", "target")) {
            String[] end = (side.equals("source") ? source : target).split(",", -1);
            if (end.length == 2) {
                loose.append("<mxPoint x='%s' y='%s' as='%sPoint'/>".formatted(end[0], end[1], side));
            } else {
                glued.append(" %s='%s'".formatted(side, end[0]));
            }
        }
        return "<mxCell id='" + id + "' style='" + style + "' edge='1' parent='1'" + glued
                + "><mxGeometry relative='1' as='geometry'>" + loose + "</mxGeometry></mxCell>";
    }

    static String in(String parent, String cell) {
        return cell.replace("parent='1'", "parent='" + parent + "'");
    }

    /** The cell with properties, as Edit Data leaves it. */
    static String with(String properties, String cell) {
        return cell.replaceFirst("<mxCell (id='[^']*')( value=('[^']*'))?", "<object $1 " + properties + "$2><mxCell")
                        .replace(" value=", " label=")
                + "</object>";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&#39;");
    }

    static String encoded(String xml) {
        return URLEncoder.encode(xml, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static String packed(String xml) throws IOException {
        return deflated(encoded(xml), "", 0);
    }

    /** The start and then the filler, many times over. */
    static String deflated(String start, String filler, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(start.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < times; i++) {
                out.write(filler.getBytes(StandardCharsets.UTF_8));
            }
        }
        deflater.end();
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
