package io.weaklink.format;

import io.weaklink.format.dot.DotReader;
import io.weaklink.format.gml.GmlReader;
import io.weaklink.format.graphml.GraphMlReader;
import io.weaklink.format.json.JsonReader;
import io.weaklink.format.sndlib.SndlibTextReader;
import io.weaklink.format.sndlib.SndlibXmlReader;
import io.weaklink.format.table.LinkList;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.regex.Pattern;

/** Chooses the reader by how a file begins. Its name says too little: igraph writes GraphML into {@code .gml}. */
final class Readers {
    private Readers() {}

    static Draft read(Source source, ReadOptions options) throws IOException {
        if (source.isZip()) {
            return LinkList.read(source, options);
        }
        String head = TextCursor.trim(source.head());
        if (head.startsWith("<")) {
            return xml(source);
        }
        String start = withoutComments(head);
        if (begins(start, "\\{|\\[\\s*+([{\\[\\]]|$)")) {
            return JsonReader.read(source);
        } else if (begins(start, "\\?SNDlib|(META|NODES)\\s*+\\(\\s*+(\\n|#)")) {
            return SndlibTextReader.read(source);
        } else if (isDot(start)) {
            return DotReader.read(source);
        } else if (begins(
                start, "creator\\s++\"|(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,50}graph\\s*+(#.*+\\s*+)?\\[")) {
            return GmlReader.read(source);
        }
        return LinkList.read(source, options);
    }

    private static Draft xml(Source source) throws IOException {
        XmlCursor xml = new XmlCursor(source, source.text());
        return switch (xml.name()) {
            case "graphml" -> GraphMlReader.read(source, xml);
            case "network" -> SndlibXmlReader.read(source, xml);
            default ->
                throw xml.error("it is XML, but not GraphML or SNDlib: it begins with <" + xml.name()
                        + ">. Export the map as GraphML.");
        };
    }

    /** A file that stops or goes wrong right after its first word is DOT too, and not a link from "graph" to "G". */
    private static boolean isDot(String start) {
        return begins(start, "(strict\\s++)?digraph\\b|strict\\s++graph\\b")
                || begins(start, "graph\\b\\s*+(\"[^\"]*+\"?|[^\\s\\[{,;]*+)\\s*+(\\{|//|/\\*|$)");
    }

    private static boolean begins(String text, String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).lookingAt();
    }

    private static String withoutComments(String head) {
        int at = 0;
        while (head.startsWith("#", at) || head.startsWith("//", at) || head.startsWith("/*", at)) {
            String close = head.startsWith("/*", at) ? "*/" : "\n";
            int end = head.indexOf(close, at + 1);
            at = end < 0 ? head.length() : end + close.length();
            while (at < head.length() && TextCursor.isSpace(head.charAt(at))) {
                at++;
            }
        }
        return head.substring(at);
    }
}
