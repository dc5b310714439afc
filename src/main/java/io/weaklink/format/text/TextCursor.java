package io.weaklink.format.text;

import java.io.IOException;
import java.text.Normalizer;
import java.util.function.IntPredicate;

/** Steps through a text one character at a time, and knows the line. The tokenizers are built on it. */
public final class TextCursor {
    public static final int END = -1;

    private final CheckedReader text;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder run = new StringBuilder();
    private int at;
    private int filled;
    private int line = 1;

    public TextCursor(CheckedReader text) {
        this.text = text;
    }

    public int line() {
        return line;
    }

    public int peek() throws IOException {
        return peek(0);
    }

    /** The character that many places after the next one, or {@link #END}. */
    public int peek(int ahead) throws IOException {
        while (at + ahead >= filled) {
            System.arraycopy(buffer, at, buffer, 0, filled - at);
            filled -= at;
            at = 0;
            int count = text.read(buffer, filled, buffer.length - filled);
            if (count < 0) {
                return END;
            }
            filled += count;
        }
        return buffer[at + ahead];
    }

    public int next() throws IOException {
        int letter = peek();
        at += letter == END ? 0 : 1;
        line += letter == '\n' ? 1 : 0;
        return letter;
    }

    /** Moves past this character if it is the next. */
    public boolean take(char letter) throws IOException {
        return peek() == letter && next() == letter;
    }

    /** Moves past the characters that pass the test, and returns them. */
    public String takeWhile(IntPredicate test) throws IOException {
        run.setLength(0);
        while (peek() != END && test.test(peek())) {
            run.append((char) next());
        }
        return run.toString();
    }

    /** Moves past the end of the line, and returns what was left of it. */
    public String restOfLine() throws IOException {
        text.startValue();
        String rest = takeWhile(letter -> letter != '\n');
        next();
        return rest;
    }

    /** Moves past spaces and comments that begin with {@code #}, and says whether there was a comment. */
    public boolean skipBlank() throws IOException {
        boolean commented = false;
        text.startValue();
        while (isSpace(peek()) || peek() == '#') {
            if (next() == '#') {
                restOfLine();
                commented = true;
            }
        }
        return commented;
    }

    /** Any space, also those that do not show and that come with text pasted from a page. */
    public static boolean isSpace(int letter) {
        return letter < 128
                ? letter >= 0 && letter <= ' '
                : Character.isSpaceChar(letter) || letter == '\u200b' || letter == '\ufeff';
    }

    /**
     * An id without spaces at its ends, and with each accent joined to its letter, as macOS does not always have it.
     */
    public static String id(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300' && text.charAt(i) <= '\u036f') {
                return Normalizer.normalize(trim(text), Normalizer.Form.NFC);
            }
        }
        return trim(text);
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
