package io.weaklink.format.sndlib;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the nodes and links of SNDlib's XML, with the same names for their attributes as in its text format. */
public final class SndlibXmlReader {
    private static final List<String> LINK_TAGS =
            List.of("preInstalledModule.capacity", "preInstalledModule.cost", "routingCost", "setupCost");

    private final XmlCursor xml;
    private final Draft draft;
    private boolean inDegrees;

    private SndlibXmlReader(Source source, XmlCursor xml) {
        this.xml = xml;
        this.draft = Sndlib.draft(source);
    }

    /** Reads on from the root element. */
    public static Draft read(Source source, XmlCursor xml) throws IOException {
        SndlibXmlReader reader = new SndlibXmlReader(source, xml);
        reader.children();
        // Reads to the end, so that anything after the root is reported.
        xml.skip();
        return reader.draft;
    }

    private void children() throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "networkStructure", "links" -> children();
                case "nodes" -> {
                    inDegrees = "geographical".equalsIgnoreCase(xml.attribute("coordinatesType"));
                    children();
                }
                case "node" -> node();
                case "link" -> link();
                case "meta", "demands" -> {
                    draft.losses.add(xml.name().equals("meta") ? Loss.OTHER_PARTS : Loss.DEMANDS);
                    xml.skip();
                }
                default -> throw xml.error("<" + xml.name() + "> has no place in an SNDlib network.");
            }
        }
    }

    private void node() throws IOException {
        int line = xml.line();
        String id = TextCursor.id(xml.requiredAttribute("id"));
        Map<String, String> texts = fields(new ArrayList<>());
        String x = texts.remove("coordinates.x");
        String y = texts.remove("coordinates.y");
        texts.putAll(Sndlib.place(x == null || y == null ? List.of() : List.of(x, y), inDegrees));
        draft.addNode(id, texts, line);
    }

    private void link() throws IOException {
        int line = xml.line();
        String id = Objects.requireNonNullElse(xml.attribute("id"), "").strip();
        List<String> modules = new ArrayList<>();
        Map<String, String> texts = fields(modules);
        String source = texts.remove("source");
        String target = texts.remove("target");
        if (source == null || target == null) {
            throw draft.source.error(line, "the link needs a <source> and a <target>.");
        }
        for (int i = 0; i < LINK_TAGS.size(); i++) {
            String text = texts.remove(LINK_TAGS.get(i));
            if (text != null) {
                texts.put(Sndlib.LINK_ATTRIBUTES.get(i), text);
            }
        }
        if (!modules.isEmpty()) {
            texts.put(Sndlib.MODULES, String.join(" ", modules));
        }
        draft.addLink(id, List.of(source, target), true, texts, line);
    }

    private Map<String, String> fields(List<String> modules) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < xml.attributeCount(); i++) {
            texts.put(xml.attributeName(i), xml.attributeValue(i));
        }
        texts.remove("id");
        while (xml.nextChild()) {
            field(xml.name(), texts, modules);
        }
        return texts;
    }

    /** Any element that a user has added, such as {@code <availability>}, is an attribute too. */
    private void field(String name, Map<String, String> texts, List<String> modules) throws IOException {
        if (xml.name().equals("link") || xml.name().equals("node")) {
            throw xml.error("this <" + xml.name() + "> is inside another element of the network. Close that first.");
        }
        draft.source.limits.expand(name.length(), xml.line());
        StringBuilder gathered = new StringBuilder();
        while (xml.nextChild(gathered)) {
            field(name + "." + xml.name(), texts, modules);
        }
        String text = TextCursor.id(gathered.toString());
        if (!text.isEmpty() && name.startsWith("additionalModules.")) {
            modules.add(text);
        } else if (!text.isEmpty() && texts.put(name, text) != null) {
            throw xml.error("<" + name + "> stands twice. Keep one.");
        }
        draft.source.limits.checkAttributes(texts.size() + modules.size(), xml.line());
    }
}
