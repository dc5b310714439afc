package io.weaklink.network;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Names in one text, separated by {@code ;}. A name that needs it is in double quotes, with its own quotes doubled. */
final class NameList {
    private NameList() {}

    static List<String> parse(String text) {
        List<String> names = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int close = closingQuote(text, start);
            int semicolon = text.indexOf(';', Math.max(start, close));
            int end = semicolon < 0 ? text.length() : semicolon;
            String name = text.substring(start, end).strip();
            if (close >= 0 && text.substring(close + 1, end).isBlank()) {
                names.add(name.substring(1, name.length() - 1).replace("\"\"", "\""));
            } else if (!name.isEmpty()) {
                names.add(name);
            }
            start = end + 1;
        }
        return names;
    }

    /** Where the quotes close around the name that begins here, or -1 if it has none. */
    private static int closingQuote(String text, int start) {
        int open = start;
        while (open < text.length() && Character.isWhitespace(text.charAt(open))) {
            open++;
        }
        int close = text.startsWith("\"", open) ? text.indexOf('"', open + 1) : -1;
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        return close;
    }

    static String join(List<String> names) {
        StringJoiner text = new StringJoiner(";");
        for (String name : names) {
            boolean plain =
                    !name.isEmpty() && name.equals(name.strip()) && !name.contains(";") && !name.startsWith("\"");
            text.add(plain ? name : '"' + name.replace("\"", "\"\"") + '"');
        }
        return text.toString();
    }
}
