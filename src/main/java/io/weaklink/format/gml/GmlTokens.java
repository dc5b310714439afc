package io.weaklink.format.gml;

import io.weaklink.format.text.Entities;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Steps through GML, which is a list of keys, each with a number, a string or another list in square brackets. */
final class GmlTokens {
    private final Source source;
    private final TextCursor text;

    /** The line on which each open list began. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private String key = "";
    private int line;
    boolean sawComment;

    GmlTokens(Source source) throws IOException {
        this.source = source;
        this.text = new TextCursor(source.text());
    }

    /** Moves to the next key of the current list; false at its end. */
    boolean nextKey() throws IOException {
        sawComment |= text.skipBlank();
        line = text.line();
        if (text.peek() == TextCursor.END) {
            if (!open.isEmpty()) {
                throw source.error(
                        line,
                        "the file ends before the [ on line " + open.peek() + " is closed. Copy or export it again.");
            }
            return false;
        } else if (text.take(']')) {
            if (open.poll() == null) {
                throw source.error(line, "this ] closes nothing. Remove it, or add the [ that is missing.");
            }
            return false;
        }
        key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw source.error(
                    line,
                    "GML needs a name here, not " + (key.isEmpty() ? Character.toString(text.peek()) : key)
                            + ". Put a value with spaces in double quotes, and write a quote within it as &quot;.");
        }
        sawComment |= text.skipBlank();
        return true;
    }

    String key() {
        return key;
    }

    /** The line of the current key. */
    int line() {
        return line;
    }

    /** Moves into the current key's value if that is a list. */
    boolean enterList() throws IOException {
        boolean isList = text.take('[');
        if (isList) {
            open.push(line);
            source.limits.checkDepth(open.size(), line);
        }
        return isList;
    }

    /** Moves to the end of the current list. */
    void skipList() throws IOException {
        while (nextKey()) {
            if (enterList()) {
                skipList();
            } else {
                value();
            }
        }
    }

    /** The current key's value, which is not a list. */
    String value() throws IOException {
        if (text.take('"')) {
            String quoted = text.takeWhile(letter -> letter != '"');
            if (!text.take('"')) {
                throw source.error(line, "the double quote after " + key + " is never closed.");
            }
            return Entities.decode(quoted);
        }
        // A word on a later line is the next key, and taking it would shift every pair after it.
        boolean nextKey = text.line() > line && Character.isLetter(text.peek());
        String word = nextKey ? "" : word();
        if (word.isEmpty()) {
            throw source.error(line, key + " has no value. Put a value with spaces in double quotes.");
        }
        return word;
    }

    private String word() throws IOException {
        return text.takeWhile(letter -> !TextCursor.isSpace(letter) && "[]\"#".indexOf(letter) < 0);
    }
}
