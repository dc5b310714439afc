package io.weaklink.format.text;

import io.weaklink.network.Attributes;
import java.util.List;
import java.util.regex.Pattern;

/** A list of names as Python prints one, which is what NetworkX and pandas put in a format that has no lists. */
final class PythonList {
    private static final String ITEM = "'([^']*+)'|\"([^\"]*+)\"|(-?\\d++)";
    private static final Pattern ITEMS = Pattern.compile(ITEM);
    private static final Pattern BRACKETS = Pattern.compile("\\s*+[\\[({][\\s,]*+[\\])}]\\s*+");

    private PythonList() {}

    static boolean looksLike(String text) {
        return !text.isEmpty()
                && "[({".indexOf(text.charAt(0)) >= 0
                && BRACKETS.matcher(ITEMS.matcher(text).replaceAll("")).matches();
    }

    /** The same names as the attribute {@code groups} holds them. */
    static String asGroups(String text) {
        List<String> ids = ITEMS.matcher(text)
                .results()
                .map(item -> item.group(3) == null
                        ? item.group().substring(1, item.group().length() - 1)
                        : item.group())
                .toList();
        return Attributes.NONE.withGroups(ids).texts().getOrDefault("groups", "");
    }
}
