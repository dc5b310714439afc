package io.weaklink.failure;

/** How the names of attributes and columns are matched: ignoring case, spaces, {@code _} and {@code -}. */
public final class Names {
    private Names() {}

    /** The form in which matching names are equal: {@code Failure Rate} gives {@code failurerate}. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter != '_' && letter != '-' && letter > ' ' && !Character.isSpaceChar(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }

    public static boolean same(String one, String other) {
        return key(one).equals(key(other));
    }
}
