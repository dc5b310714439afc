package io.weaklink.format.text;

import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Writes a character that XML does not allow in some place as {@code _x0020_}, the way that workbooks do. */
public final class Escapes {
    private static final int LENGTH = "_x0020_".length();

    private Escapes() {}

    /** The text with each character escaped that is not allowed, and anything that looks like an escape already. */
    public static String escape(String text, IntPredicate allowed) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int letter = text.codePointAt(at);
            if (allowed.test(letter) && !beginsLikeEscape(text, at)) {
                escaped.appendCodePoint(letter);
                continue;
            }
            for (char unit : Character.toChars(letter)) {
                escaped.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(unit))
                        .append('_');
            }
        }
        return escaped.toString();
    }

    public static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            boolean isEscape = beginsLikeEscape(text, at) && text.startsWith("_", at + LENGTH - 1);
            plain.append(isEscape ? (char) HexFormat.fromHexDigits(text, at + 2, at + LENGTH - 1) : text.charAt(at));
            at += isEscape ? LENGTH : 1;
        }
        return plain.toString();
    }

    /** Whether XML 1.0 can hold the character at all. */
    public static boolean fitsXml(int letter) {
        return letter < ' '
                ? letter == '\t' || letter == '\n' || letter == '\r'
                : letter < 0xd800 || (letter > 0xdfff && letter < 0xfffe) || letter > 0xffff;
    }

    private static boolean beginsLikeEscape(String text, int at) {
        boolean begins = text.startsWith("_x", at) && at + LENGTH - 1 <= text.length();
        for (int digit = at + 2; begins && digit < at + LENGTH - 1; digit++) {
            begins = HexFormat.isHexDigit(text.charAt(digit));
        }
        return begins;
    }
}
