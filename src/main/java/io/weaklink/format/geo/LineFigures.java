package io.weaklink.format.geo;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Probability;
import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.AttributeRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What becomes of a line's figures when it is split or joined, so that the cable as a whole fails as the file says. */
final class LineFigures {
    /** These grow with a cable's length. */
    private static final Set<Figure> OF_THE_WHOLE = Set.of(
            Figure.AVAILABILITY, Figure.UNAVAILABILITY, Figure.MTBF, Figure.FAILURE_RATE, Figure.GAMMA, Figure.BETA);

    private static final Pattern STATUS =
            Pattern.compile(".*(status|state|active|abled|planned|inservice|стан|статус).*");

    private final ReadOptions options;

    LineFigures(ReadOptions options) {
        this.options = options;
    }

    /** Whether one link can say all that decides a result about both. */
    boolean canJoin(Line one, Line other) {
        return one.equals(other) || (isLike(one, other) && isLike(other, one));
    }

    private boolean isLike(Line one, Line other) {
        for (Map.Entry<String, String> text : one.item.texts().entrySet()) {
            String name = text.getKey();
            if (isOfTheWhole(name)
                    || (mustAgree(name) && !text.getValue().strip().equalsIgnoreCase(Line.text(other.item, name)))) {
                return false;
            }
        }
        return true;
    }

    private boolean mustAgree(String name) {
        return (AttributeRules.decidesResults(name) && !isLength(name))
                || STATUS.matcher(Names.key(name)).matches()
                || options.skipped().stream().anyMatch(rule -> Names.same(rule.getKey(), name));
    }

    private boolean isOfTheWhole(String name) {
        return figureOf(name).filter(OF_THE_WHOLE::contains).isPresent() || Names.same(name, "cost");
    }

    static boolean isLength(String name) {
        return Figure.named(name).equals(Optional.of(Figure.LENGTH_KM));
    }

    private Optional<Figure> figureOf(String name) {
        if (options.availabilityFrom().filter(named -> Names.same(named, name)).isPresent()) {
            return Optional.of(Figure.AVAILABILITY);
        }
        return options.unavailabilityFrom()
                        .filter(named -> Names.same(named, name))
                        .isPresent()
                ? Optional.of(Figure.UNAVAILABILITY)
                : Figure.named(name);
    }

    /** Changes a line's attributes to those of this share of its length, and returns whether any changed. */
    boolean share(Map<String, String> texts, double share) {
        boolean changed = false;
        for (String name : List.copyOf(texts.keySet())) {
            try {
                if (isOfTheWhole(name)) {
                    share(texts, name, Objects.requireNonNull(texts.get(name)), share);
                    changed = true;
                }
            } catch (FigureException wrong) {
                // It stays as it was typed, to be reported as in any format.
            }
        }
        return changed;
    }

    private void share(Map<String, String> texts, String name, String text, double share) {
        Figure figure = figureOf(name).orElse(null);
        if (figure == Figure.AVAILABILITY) {
            double down = Probability.parse(name, text).power(share).complement();
            texts.put(name, BigDecimal.ONE.subtract(BigDecimal.valueOf(down)).toPlainString());
        } else if (figure == Figure.UNAVAILABILITY) {
            texts.put(
                    name,
                    Double.toString(
                            Probability.parse(name, text).not().power(share).complement()));
        } else if (figure == Figure.MTBF || figure == Figure.FAILURE_RATE) {
            Figures.NONE.with(figure, name, text).failureRate().ifPresent(rate -> {
                texts.remove(name);
                texts.put(
                        figure.toString(), Double.toString(figure == Figure.MTBF ? 1 / (rate * share) : rate * share));
            });
        } else {
            texts.put(name, Double.toString(share * Quantities.amount(name, text)));
        }
    }
}
