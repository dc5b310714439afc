package io.weaklink.network.internal;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.network.Attributes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Figures under the names of other fields: MTTF, MDT, FIT, λ, μ. Some of those words have other uses too, as λ has for
 * a wavelength, so a name counts only if all the texts under it fit the figure.
 */
public final class OtherNames {
    /** No element of a working network fails more often than this in an hour. */
    private static final double LIKELY_RATE = 0.01;

    private final Map<String, Optional<Figure>> figures = new HashMap<>();
    private final Set<String> read = new LinkedHashSet<>();
    private final Set<String> frequent = new HashSet<>();

    /** Shows one text of a source. All must be shown before {@link #renamed}. */
    public void see(String name, String text) {
        Optional<Figure> figure = figures.computeIfAbsent(name, OtherNames::figureOf);
        if (figure.isEmpty() || isMissing(text)) {
            return;
        }
        try {
            double rate = Figures.NONE
                    .with(figure.get(), value(name, text))
                    .failureRate()
                    .orElse(0);
            if (figure.get() == Figure.FAILURE_RATE && rate > LIKELY_RATE) {
                frequent.add(name);
            }
            if (rate >= 1 && Set.of("λ", "lambda").contains(Names.key(name))) {
                figures.put(name, Optional.empty());
            }
        } catch (FigureException noSuchFigure) {
            figures.put(name, Optional.empty());
        }
    }

    /** One element's texts, with its figures under their usual names. What it has under those already comes first. */
    public Map<String, String> renamed(Map<String, String> texts) {
        List<String> others =
                texts.keySet().stream().filter(name -> figure(name).isPresent()).toList();
        if (others.isEmpty()) {
            return texts;
        }
        Figures own = Attributes.parse(texts).figures();
        Map<String, String> renamed = new LinkedHashMap<>(texts);
        for (String name : others) {
            Figure figure = figure(name).orElseThrow();
            String text = Objects.requireNonNull(texts.get(name));
            boolean repair = figure == Figure.MTTR || figure == Figure.REPAIR_RATE;
            boolean known =
                    own.availability().isPresent() || (repair ? own.repairRate() : own.failureRate()).isPresent();
            if (!known && !isMissing(text)) {
                own = own.with(figure, name, value(name, text));
                renamed.remove(name);
                renamed.put(figure.toString(), value(name, text));
                read.add(name);
            }
        }
        return renamed;
    }

    public boolean wasRead(String name) {
        return read.contains(name);
    }

    /** What was assumed of the names that were read. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : read) {
            Figure figure = figure(name).orElseThrow();
            if (isFit(name)) {
                warnings.add("\"" + name + "\" is read as failures in 10⁹ hours.");
            } else if (figure == Figure.FAILURE_RATE || figure == Figure.REPAIR_RATE) {
                warnings.add("\"" + name + "\" is read as " + (figure == Figure.FAILURE_RATE ? "failures" : "repairs")
                        + " an hour."
                        + (frequent.contains(name)
                                ? " That is very often; if it is a year's, divide it by 8760."
                                : ""));
            }
        }
        return warnings;
    }

    private Optional<Figure> figure(String name) {
        return figures.getOrDefault(name, Optional.empty());
    }

    /** The figure that this name may stand for. */
    public static Optional<Figure> figureOf(String name) {
        return Optional.ofNullable(
                switch (Names.key(name)) {
                    case "mttf", "meantimetofailure", "meantimebetweenfailures" -> Figure.MTBF;
                    case "mdt", "meandowntime", "meantimetorepair", "repairtime" -> Figure.MTTR;
                    case "λ", "lambda", "faultrate", "fit", "fits", "fitrate" -> Figure.FAILURE_RATE;
                    // The second is the sign for micro, which keyboards give for the letter.
                    case "μ", "µ", "mu" -> Figure.REPAIR_RATE;
                    default -> null;
                });
    }

    private static String value(String name, String text) {
        return isFit(name)
                ? BigDecimal.valueOf(Quantities.amount(name, text))
                        .scaleByPowerOfTen(-9)
                        .stripTrailingZeros()
                        .toString()
                : text;
    }

    private static boolean isFit(String name) {
        return Names.key(name).startsWith("fit");
    }

    private static boolean isMissing(String text) {
        return text.isBlank() || text.equalsIgnoreCase("NaN");
    }
}
