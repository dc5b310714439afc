package io.weaklink.format.text;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.network.internal.UnreadFigures;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Figures under the names of other fields: MTTF, MDT, FIT, λ, μ. Some of those words have other uses too, as λ has for
 * a wavelength, so a name counts only if all the texts under it fit the figure.
 */
public final class OtherNames {
    private final Map<String, Optional<FigureTitle>> titles = new HashMap<>();
    private final Set<String> read = new LinkedHashSet<>();

    OtherNames() {}

    /** Whether an attribute that is not read as a figure deserves a warning, which every format gets alike. */
    public static boolean looksLikeAFigure(String name) {
        return Figure.named(name).isEmpty() && (UnreadFigures.resemblesOne(name) || FigureTitle.looksLikeOne(name));
    }

    /** Shows one text of a file. All must be shown before {@link #renamed}. */
    void see(String name, String text) {
        Optional<FigureTitle> title = titles.computeIfAbsent(name, OtherNames::titleOf);
        if (title.isPresent() && !isMissing(text) && !fits(title.get(), text)) {
            titles.put(name, Optional.empty());
        }
    }

    /** One element's texts, with its figures under their usual names. What it has under those already comes first. */
    Map<String, String> renamed(Map<String, String> texts) {
        Map<String, String> renamed = texts;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            FigureTitle title =
                    titles.getOrDefault(entry.getKey(), Optional.empty()).orElse(null);
            if (title != null
                    && !isMissing(entry.getValue())
                    && renamed.keySet().stream().noneMatch(title::yieldsTo)) {
                renamed = new LinkedHashMap<>(renamed);
                renamed.remove(entry.getKey());
                renamed.put(title.figure().toString(), value(title, entry.getValue()));
                read.add(entry.getKey());
            }
        }
        return renamed;
    }

    boolean wasRead(String name) {
        return read.contains(name);
    }

    /** What was assumed of the names that were read. */
    List<String> warnings() {
        return read.stream()
                .flatMap(name -> titleOf(name).flatMap(title -> title.assumption(name)).stream())
                .toList();
    }

    /** A length under another name stays an attribute, since a graph's own lengths or places may be meant. */
    private static Optional<FigureTitle> titleOf(String name) {
        return FigureTitle.of(name)
                .filter(title ->
                        title.figure() != Figure.LENGTH_KM && Figure.named(name).isEmpty());
    }

    private static boolean fits(FigureTitle title, String text) {
        try {
            double rate = Figures.NONE
                    .with(title.figure(), value(title, text))
                    .failureRate()
                    .orElse(0);
            return title.figure() != Figure.FAILURE_RATE || rate < 1;
        } catch (FigureException noSuchFigure) {
            return false;
        }
    }

    private static String value(FigureTitle title, String text) {
        String typed = text.strip();
        if (title.figure() == Figure.MTBF || title.figure() == Figure.MTTR) {
            return Character.isDigit(typed.charAt(typed.length() - 1)) ? (typed + " " + title.unit()).strip() : typed;
        }
        return FigureTitle.converted(title.figure(), typed, title.unit());
    }

    private static boolean isMissing(String text) {
        return text.isBlank() || text.equalsIgnoreCase("NaN");
    }
}
