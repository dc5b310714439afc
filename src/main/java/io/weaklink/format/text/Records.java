package io.weaklink.format.text;

import io.weaklink.network.NetworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The lists that a network keeps in one text attribute. A record ends at a line break or {@code ;} and is a row
 * of {@code name=value} fields; a value with spaces is in double quotes, and a quote within it is doubled.
 */
final class Records {
    private final String text;
    private int at;

    private Records(String text) {
        this.text = text;
    }

    static List<List<Map.Entry<String, String>>> parse(String text) {
        return new Records(text).all();
    }

    /** The text of the records, each on a line of its own. */
    static String join(List<List<Map.Entry<String, String>>> records) {
        StringBuilder text = new StringBuilder();
        for (List<Map.Entry<String, String>> fields : records) {
            text.append("\n     ");
            for (Map.Entry<String, String> field : fields) {
                text.append(' ').append(quote(field.getKey())).append('=').append(quote(field.getValue()));
            }
        }
        return text.append("\n    ").toString();
    }

    private static String quote(String word) {
        boolean plain = !word.isEmpty()
                && word.chars().allMatch(letter -> Character.isLetterOrDigit(letter) || "._-:#%".indexOf(letter) >= 0);
        return plain ? word : '"' + word.replace("\"", "\"\"") + '"';
    }

    private List<List<Map.Entry<String, String>>> all() {
        List<List<Map.Entry<String, String>>> records = new ArrayList<>();
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        for (skipSpaces(); at <= text.length(); skipSpaces()) {
            if (peek() != '\n' && peek() != ';') {
                fields.add(field());
                continue;
            }
            at++;
            if (!fields.isEmpty()) {
                records.add(fields);
                fields = new ArrayList<>();
            }
        }
        return records;
    }

    private Map.Entry<String, String> field() {
        boolean unnamed = peek() == '=';
        String name = word();
        skipSpaces();
        if (unnamed || peek() != '=') {
            throw new NetworkException(
                    "\"" + name + "\" is not of the form name=value. Put a value with spaces in double quotes.");
        }
        at++;
        skipSpaces();
        return Map.entry(name, word());
    }

    private String word() {
        if (peek() == '"') {
            return quoted();
        }
        int start = at;
        while (!Character.isWhitespace(peek()) && peek() != ';' && peek() != '=') {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted() {
        StringBuilder value = new StringBuilder();
        while (true) {
            int close = text.indexOf('"', at + 1);
            if (close < 0) {
                throw new NetworkException("a double quote is not closed.");
            }
            value.append(text, at + 1, close);
            at = close + 1;
            if (peek() != '"') {
                return value.toString();
            }
            value.append('"');
        }
    }

    private void skipSpaces() {
        while (peek() != '\n' && (Character.isWhitespace(peek()) || Character.isSpaceChar(peek()))) {
            at++;
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\n';
    }
}
