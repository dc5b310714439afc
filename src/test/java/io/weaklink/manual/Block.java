package io.weaklink.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of a page of the manual.
 *
 * @param lead the text between it and the block before
 */
record Block(String lead, String language, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)\\G(.*?)^```(\\w*)\\R(.*?)^```$");

    static List<Block> of(String page) throws IOException {
        return FENCED.matcher(Files.readString(Path.of(page)).replace("\r", ""))
                .results()
                .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
                .toList();
    }

    boolean is(String kind) {
        return language.equals(kind);
    }

    /** The last name in backticks in its lead that ends as its language does, such as {@code map.csv}. */
    String fileName() {
        return Pattern.compile("`([\\w-]+\\." + language + ")`")
                .matcher(lead)
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .group(1);
    }

    /** The runs of text that it shows of an output; a line with only an ellipsis parts them. */
    String[] excerpts() {
        return text.stripTrailing().split("\n…\n", -1);
    }
}
