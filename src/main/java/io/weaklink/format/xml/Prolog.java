package io.weaklink.format.xml;

import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Takes off what stands before the root element, so that the parser never sees a DTD. Given one, even with DTDs turned
 * off, it drops unknown entities from attributes in silence. A declaration after blank lines is forgiven too.
 */
final class Prolog {
    private final Source source;
    private final Reader text;

    /** How many lines were taken off. */
    int lineBreaks;

    boolean hasComment;

    Prolog(Source source, Reader text) {
        this.source = source;
        this.text = new BufferedReader(text);
    }

    /** The text from the root element on. */
    Reader skip() throws IOException {
        for (int letter = nextVisible(); letter >= 0; letter = nextVisible()) {
            if (letter != '<') {
                throw source.error(lineBreaks + 1, "the XML is malformed: there is text before its first element.");
            } else if (follows("?")) {
                skipPast("?>");
            } else if (follows("!--")) {
                hasComment = true;
                skipPast("-->");
            } else if (follows("!")) {
                skipDoctype();
            } else {
                PushbackReader body = new PushbackReader(text);
                body.unread('<');
                return body;
            }
        }
        throw source.error(lineBreaks + 1, XmlCursor.CUT_SHORT);
    }

    private boolean follows(String expected) throws IOException {
        text.mark(expected.length());
        for (int i = 0; i < expected.length(); i++) {
            if (text.read() != expected.charAt(i)) {
                text.reset();
                return false;
            }
        }
        return true;
    }

    private void skipPast(String end) throws IOException {
        boolean more = true;
        while (more && !follows(end)) {
            more = next() >= 0;
        }
    }

    private void skipDoctype() throws IOException {
        for (int letter = next(); letter >= 0 && letter != '>'; letter = next()) {
            if (letter == '"' || letter == '\'') {
                skipPast(Character.toString(letter));
            } else if (letter == '[') {
                throw source.error(
                        lineBreaks + 1,
                        "its DOCTYPE declares entities or defaults, which are never resolved. Remove it, and write "
                                + "their text in their place.");
            }
        }
    }

    private int nextVisible() throws IOException {
        int letter = next();
        while (TextCursor.isSpace(letter)) {
            letter = next();
        }
        return letter;
    }

    private int next() throws IOException {
        int letter = text.read();
        lineBreaks += letter == '\n' ? 1 : 0;
        return letter;
    }
}
