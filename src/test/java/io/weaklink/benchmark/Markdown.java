package io.weaklink.benchmark;

import java.util.Locale;

/** Prints tables as the docs have them. */
final class Markdown {
    private Markdown() {}

    static void header(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String ratio(double seconds, Run base) {
        return format("%.2f", seconds / base.seconds());
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
