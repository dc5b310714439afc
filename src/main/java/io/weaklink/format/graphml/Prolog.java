package io.weaklink.format.graphml;

import io.weaklink.format.NetworkFileException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Takes off what stands before the root element, so that the parser never sees a DTD. Given one, even with DTDs turned
 * off, it drops unknown entities from attributes in silence. A declaration after blank lines is forgiven too.
 */
final class Prolog {
    private final Path file;
    private final Reader text;
    private int lineBreaks;

    private Prolog(Path file, Reader text) {
        this.file = file;
        this.text = new BufferedReader(text);
    }

    /** The text from the root element on, with its line numbers unchanged. */
    static Reader skip(Path file, Reader text) throws IOException {
        return new Prolog(file, text).skip();
    }

    private Reader skip() throws IOException {
        for (int letter = nextVisible(); letter >= 0; letter = nextVisible()) {
            if (letter != '<') {
                throw new NetworkFileException(file, "it is not GraphML, which is XML. Export the map as GraphML.");
            } else if (follows("?")) {
                skipPast("?>");
            } else if (follows("!--")) {
                skipPast("-->");
            } else if (follows("!")) {
                skipDoctype();
            } else {
                char[] start = new char[lineBreaks + 1];
                Arrays.fill(start, '\n');
                start[lineBreaks] = '<';
                PushbackReader body = new PushbackReader(text, start.length);
                body.unread(start);
                return body;
            }
        }
        throw new NetworkFileException(file, "it is empty, or ends before <graphml>.");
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
                throw new NetworkFileException(
                        file,
                        lineBreaks + 1,
                        "its DOCTYPE declares entities or defaults, which are never resolved. Remove it, and write "
                                + "their text in their place.");
            }
        }
    }

    private int nextVisible() throws IOException {
        int letter = next();
        while (Character.isWhitespace(letter)) {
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
