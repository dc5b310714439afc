package io.weaklink.format.drawio;

import io.weaklink.format.text.Entities;
import io.weaklink.format.text.FileLimits;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a label into the text that draw.io shows for it. */
final class Labels {
    private static final Pattern BREAK = Pattern.compile("(?i)</?(br|div|p|li|tr|hr|h\\d)\\b[^<>]*+>");
    private static final Pattern TAG = Pattern.compile("<[/!]?[a-zA-Z-][^<>]*+>");
    private static final Pattern UNSEEN = Pattern.compile("(?i)<(style|script)\\b[^<>]*+>[^<]*+");
    private static final Pattern SPACES = Pattern.compile("[\\h\\r]++");
    private static final Pattern PLACEHOLDER = Pattern.compile("%([^%\\s]{1,100}+)%");

    private Labels() {}

    /** Its lines, each stripped, without the empty ones. */
    static String plain(String label, boolean html) {
        String text = label;
        if (html) {
            text = BREAK.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll("\n");
            text = Entities.decode(TAG.matcher(text.replace("</td>", " ")).replaceAll(""));
        }
        StringBuilder lines = new StringBuilder();
        SPACES.matcher(text.replace("\u200b", "")).replaceAll(" ").lines().forEach(line -> {
            if (!line.isBlank()) {
                lines.append(lines.isEmpty() ? "" : "\n").append(line.strip());
            }
        });
        return lines.toString();
    }

    /** The label with each {@code %name%} replaced by that property. */
    static String filled(String label, Map<String, String> properties, FileLimits limits, int line) {
        StringBuilder text = new StringBuilder();
        Matcher found = PLACEHOLDER.matcher(label);
        while (found.find()) {
            String value = properties.getOrDefault(found.group(1), found.group());
            found.appendReplacement(text, Matcher.quoteReplacement(value));
            // A few bytes of label can stand for a long value many times, and each is held in memory.
            limits.expand(16L * value.length(), line);
            limits.checkLength(text.length(), line);
        }
        return found.appendTail(text).toString();
    }
}
