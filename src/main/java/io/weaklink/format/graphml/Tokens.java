package io.weaklink.format.graphml;

import io.weaklink.format.text.Escapes;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/** GraphML's schema wants ids and attribute names to be XML name tokens, and JGraphT's importer holds files to it. */
final class Tokens {
    private static final String EMPTY = "_x_";

    private final Map<Integer, Boolean> known = new HashMap<>();
    private @Nullable Document judge;

    String of(String name) {
        if (name.isEmpty() || name.equals(EMPTY)) {
            return name.isEmpty() ? EMPTY : "_x005F_x_";
        }
        return Escapes.escape(name, this::isAllowed);
    }

    static String nameOf(String token) {
        return token.equals(EMPTY) ? "" : Escapes.unescape(token);
    }

    private boolean isAllowed(int letter) {
        if (letter < 128) {
            return Character.isLetterOrDigit(letter) || "._-:".indexOf(letter) >= 0;
        }
        return known.computeIfAbsent(letter, this::isNameCharacter);
    }

    /** The JDK has no method that tests an XML name, so this tries to make an element with it. */
    private boolean isNameCharacter(int letter) {
        try {
            if (judge == null) {
                judge = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument();
            }
            judge.createElement("a" + Character.toString(letter));
            return true;
        } catch (DOMException | ParserConfigurationException refused) {
            return false;
        }
    }
}
