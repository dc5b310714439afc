package io.weaklink.failure.internal;

import java.text.Normalizer;
import java.util.Locale;

/** How names are matched. Those of attributes and columns ignore case, spaces, {@code _} and {@code -}. */
public final class Names {
    private Names() {}

    /** The form in which matching names are equal: {@code Failure Rate} gives {@code failurerate}. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter != '_'
                    && letter != '-'
                    && letter > ' '
                    && !Character.isSpaceChar(letter)
                    && !isInvisible(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }

    /** An element's name without what typing changes: case, spacing, the shape of quotes and dashes. */
    public static String loose(String name) {
        StringBuilder loose = new StringBuilder();
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            char letter = lower.charAt(i);
            if (isInvisible(letter)) {
                continue;
            }
            if (!Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
                int typographic = "’‘ʼ`“”«»–—‐−".indexOf(letter);
                loose.append(typographic < 0 ? letter : "''''\"\"\"\"----".charAt(typographic));
            } else if (loose.length() > 0 && loose.charAt(loose.length() - 1) != ' ') {
                loose.append(' ');
            }
        }
        return loose.toString().strip();
    }

    private static boolean isInvisible(char letter) {
        return letter > 127 && Character.getType(letter) == Character.FORMAT;
    }

    public static boolean same(String one, String other) {
        return key(one).equals(key(other));
    }
}
