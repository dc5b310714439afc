package io.weaklink.network.internal;

import io.weaklink.failure.Figure;
import io.weaklink.failure.internal.Names;
import io.weaklink.remedy.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Attributes whose names speak of failures, but are no figure's. Their elements fall back on a default. */
public final class UnreadFigures {
    private static final List<String> STEMS = List.of(
            "avail",
            "reliab",
            "probab",
            "uptime",
            "mtbf",
            "mttf",
            "mttr",
            "failure",
            "repair",
            "srlg",
            "готовн",
            "надій",
            "надеж",
            "надёж",
            "доступн",
            "fault",
            "outage",
            "outrate",
            "downtime",
            "failprob",
            "failrate",
            "pfail",
            "відмов",
            "отказ",
            "відновл",
            "восстан",
            "напрац",
            "наработ",
            "ймовірн",
            "імовірн",
            "вероятн");

    /** Names for the chance of being down, which must not be taken for an availability. */
    private static final Pattern BEING_DOWN = Pattern.compile(".*(unavail|unreliab|не(готовн|доступн)).*"
            + "|(p|.*(prob|chance|мовірн|вероятн).*)(fail|fault|down|outage|відмов|отказ).*"
            + "|.*(fail|fault|down|outage).*(prob|chance).*");

    private UnreadFigures() {}

    public static boolean resemblesOne(String name) {
        String key = Names.key(name).replace("default", "");
        if (BEING_DOWN.matcher(key).matches()) {
            return Figure.named(name).isEmpty();
        }
        for (String stem : STEMS) {
            if (key.contains(stem)) {
                return Figure.named(name).isEmpty();
            }
        }
        return false;
    }

    public static String warning(String name) {
        return "The attribute \"" + name + "\" looks like a figure, but changes no result. "
                + (BEING_DOWN.matcher(Names.key(name)).matches()
                        ? Remedy.NAME_THE_UNAVAILABILITY
                        : Remedy.NAME_THE_FIGURE);
    }

    /** For a source whose availabilities are mostly below a half, as chances of failure would be. */
    public static Optional<String> mostlyDown(int belowHalf, int stated) {
        return 2 * belowHalf > stated
                ? Optional.of("Most availabilities are below 0.5 (" + belowHalf + " of " + stated + "). "
                        + Remedy.NAME_THE_UNAVAILABILITY)
                : Optional.empty();
    }
}
