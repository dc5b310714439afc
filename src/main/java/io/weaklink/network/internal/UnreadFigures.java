package io.weaklink.network.internal;

import io.weaklink.failure.Figure;
import io.weaklink.failure.internal.Names;
import io.weaklink.remedy.Remedy;
import java.util.List;

/** Attributes whose names speak of failures, but are no figure's. Their elements fall back on a default. */
public final class UnreadFigures {
    private static final List<String> STEMS = List.of(
            "avail", "reliab", "probab", "uptime", "mtbf", "mttf", "mttr", "failure", "repair", "srlg", "готовн",
            "надій", "надеж", "надёж", "доступн");

    private UnreadFigures() {}

    public static boolean resemblesOne(String name) {
        String key = Names.key(name);
        for (String stem : STEMS) {
            if (key.contains(stem)) {
                return Figure.named(name).isEmpty();
            }
        }
        return false;
    }

    public static String warning(String name) {
        return "The attribute \"" + name + "\" looks like a figure, but changes no result. " + Remedy.NAME_THE_FIGURE;
    }
}
