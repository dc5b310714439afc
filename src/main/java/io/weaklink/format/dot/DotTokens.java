package io.weaklink.format.dot;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/**
 * Cuts DOT into tokens. It is more forgiving than Graphviz in one way: {@code 10.0.0.1}, {@code 1e-5} and {@code 99.9%}
 * are each one word without quotes.
 */
final class DotTokens {
    enum Kind {
        /** A word or a quoted string. */
        ID,
        /** Text in angle brackets. */
        HTML,
        /** Punctuation, or a keyword in small letters. */
        SYMBOL,
        END
    }

    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private final Source source;
    private final TextCursor text;
    private Kind kind = Kind.END;
    private String token = "";
    private int line;
    boolean sawComment;

    DotTokens(Source source) throws IOException {
        this.source = source;
        this.text = new TextCursor(source.text());
        advance();
    }

    Kind kind() {
        return kind;
    }

    int line() {
        return line;
    }

    boolean isId() {
        return kind == Kind.ID || kind == Kind.HTML;
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && token.equals(symbol);
    }

    /** Moves past the symbol if it is the current token. */
    boolean take(String symbol) throws IOException {
        boolean found = is(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) throws IOException {
        if (!take(symbol)) {
            throw expected(symbol);
        }
    }

    String id(String what) throws IOException {
        if (!isId()) {
            throw expected(what);
        }
        String id = token;
        advance();
        return id;
    }

    NetworkFileException expected(String what) {
        return source.error(
                line,
                kind == Kind.END
                        ? "the file ends where DOT needs " + what + ". Copy or export it again."
                        : "DOT needs " + what + " here, not " + token
                                + ". Put a name or value with spaces, commas or hyphens in double quotes.");
    }

    private void advance() throws IOException {
        skipBlank();
        line = text.line();
        int letter = text.peek();
        kind = Kind.SYMBOL;
        if (letter == TextCursor.END) {
            kind = Kind.END;
        } else if (letter == '"') {
            kind = Kind.ID;
            token = joinedStrings();
        } else if (letter == '<') {
            kind = Kind.HTML;
            token = html();
        } else if (letter == '-' && (text.peek(1) == '-' || text.peek(1) == '>')) {
            text.next();
            token = text.next() == '-' ? "--" : "->";
        } else if (isWordLetter(letter) || (letter == '-' && isWordLetter(text.peek(1)))) {
            word();
        } else {
            token = Character.toString(text.next());
        }
    }

    private void skipBlank() throws IOException {
        sawComment |= text.skipBlank();
        while (text.peek() == '/' && (text.peek(1) == '/' || text.peek(1) == '*')) {
            int start = text.line();
            text.next();
            if (text.next() == '/') {
                text.restOfLine();
            } else {
                while (!(text.take('*') && text.take('/'))) {
                    if (text.peek() != '*' && text.next() == TextCursor.END) {
                        throw source.error(start, "the comment that begins here is never closed with */.");
                    }
                }
            }
            sawComment = true;
            text.skipBlank();
        }
    }

    private void word() throws IOException {
        String word = (text.take('-') ? "-" : "") + text.takeWhile(DotTokens::isWordLetter);
        boolean signed = (text.peek() == '-' || text.peek() == '+') && Character.isDigit(text.peek(1));
        if (signed && word.matches("-?[\\d.]+[eE]")) {
            word += Character.toString(text.next()) + text.takeWhile(DotTokens::isWordLetter);
        } else if (signed || (word.startsWith("-") && !word.matches("-[\\d.].*"))) {
            // Graphviz would make two nodes of sw-1, which nobody means.
            throw source.error(line, "a name with a hyphen needs double quotes, and a link needs -- or ->.");
        }
        String lower = word.toLowerCase(Locale.ROOT);
        kind = KEYWORDS.contains(lower) ? Kind.SYMBOL : Kind.ID;
        token = kind == Kind.ID ? word : lower;
    }

    private static boolean isWordLetter(int letter) {
        return letter < 128
                ? letter > 0 && (Character.isLetterOrDigit(letter) || "_.%".indexOf(letter) >= 0)
                : !TextCursor.isSpace(letter) && "–—“”«»".indexOf(letter) < 0;
    }

    private String joinedStrings() throws IOException {
        StringBuilder joined = new StringBuilder();
        do {
            skipBlank();
            if (!text.take('"')) {
                throw source.error(text.line(), "a + must stand between two strings in double quotes.");
            }
            string(joined);
            source.limits.checkLength(joined.length(), line);
            skipBlank();
        } while (text.take('+'));
        return joined.toString();
    }

    private void string(StringBuilder into) throws IOException {
        for (int letter = text.next(); letter != '"'; letter = text.next()) {
            if (letter == TextCursor.END) {
                throw source.error(line, "the double quote that opens here is never closed.");
            } else if (letter != '\\') {
                into.append((char) letter);
            } else if (text.take('"')) {
                into.append('"');
            } else if (!text.take('\n')) {
                into.append(text.take('\\') ? "\\\\" : "\\");
            }
        }
    }

    private String html() throws IOException {
        StringBuilder html = new StringBuilder();
        int depth = 0;
        do {
            int letter = text.next();
            if (letter == TextCursor.END) {
                throw source.error(line, "the < that opens here is never closed.");
            }
            depth += letter == '<' ? 1 : 0;
            depth -= letter == '>' ? 1 : 0;
            html.append((char) letter);
        } while (depth > 0);
        return html.substring(1, html.length() - 1);
    }
}
