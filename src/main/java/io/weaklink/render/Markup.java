package io.weaklink.render;

/** Makes users' text safe inside HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Fit for an element's content and for a quoted attribute; XML has no way to write control characters. */
    public static String escape(String text) {
        String printable = Words.printable(text);
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < printable.length(); at = printable.offsetByCodePoints(at, 1)) {
            int letter = printable.codePointAt(at);
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(Character.getType(letter) == Character.SURROGATE ? ' ' : letter);
            }
        }
        return escaped.toString();
    }
}
