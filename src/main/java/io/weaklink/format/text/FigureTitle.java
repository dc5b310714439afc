package io.weaklink.format.text;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A title that gives a figure under one of the field's other names, such as {@code FIT}, {@code MDT (min)} or
 * {@code λ, 1/year}.
 *
 * @param unit of a bare number; empty if the title gives none
 */
public record FigureTitle(Figure figure, String unit) {
    private static final List<Map.Entry<Figure, Pattern>> NAMES = List.of(
            named(
                    Figure.MTBF,
                    "mttf|mtbf|mut|mean time (?:to|between) failures?|(?:середнє )?напрацювання (?:на "
                            + "відмову|до відмови)"
                            + "|(?:средняя )?наработка (?:на отказ|до отказа)"),
            named(
                    Figure.MTTR,
                    "mdt|mttr|mean down ?time|(?:mean )?(?:time to (?:repair|restore)|repair (?:time|duration))"
                            + "|(?:середній )?час відновлення|(?:среднее )?время восстановления"),
            named(
                    Figure.FAILURE_RATE,
                    "(?:failure|fault|fail) ?(?:rate|frequency)(?: λ)?|λ|lambda|failures|faults"
                            + "|інтенсивність відмов|частота відмов|интенсивность отказов|частота "
                            + "отказов|(?=fits?\\b)"),
            named(
                    Figure.REPAIR_RATE,
                    "repair ?rate(?: [μµ])?|[μµ]|mu|інтенсивність відновлення|интенсивность восстановления"),
            named(Figure.LENGTH_KM, "length|distance|довжина|длина"));

    private static final Pattern PER =
            Pattern.compile("(?:1|f|occ\\.?|failures?|faults?|repairs?)? ?(?:/|per |an? |на |в )"
                    + " ?(?:(million|billion|10\\^?[69]|10[⁶⁹]|1e[69]) ?)?(\\p{L}+)\\.?");
    private static final Pattern INVERSE = Pattern.compile("(\\p{L}+) ?(?:\\^?-1|⁻¹)");
    private static final Pattern LOOKS_LIKE_ONE = Pattern.compile(
            "(?U)\\b(fits?|mdt|mut|afr|lambda|mu|[λμµ]|fail\\w*|faults?|outages?|out ?rate|down ?time|saifi|saidi)\\b"
                    + "|відмов|отказ|відновлен|восстановлен");
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]++(?:[eE][+-]?\\d++)?+) ?([\\p{L}/].{0,30})");
    private static final Map<String, Double> KILOMETRES =
            Map.of("km", 1.0, "км", 1.0, "m", 1e-3, "м", 1e-3, "mi", 1.609344, "miles", 1.609344);

    private static Map.Entry<Figure, Pattern> named(Figure figure, String names) {
        return Map.entry(figure, Pattern.compile("(?U)(" + names + ")\\b ?(?:in )?(.*)"));
    }

    public static Optional<FigureTitle> of(String title) {
        String plain = title.length() > 80 ? "" : plain(title);
        for (Map.Entry<Figure, Pattern> name : NAMES) {
            Matcher parts = name.getValue().matcher(plain);
            if (parts.matches()) {
                FigureTitle found = new FigureTitle(name.getKey(), inLanguageOf(parts.group(1), parts.group(2)));
                // "Failures" alone is a count, and "Length" alone has any unit.
                boolean needsUnit =
                        found.figure == Figure.LENGTH_KM || parts.group(1).matches("failures|faults");
                return Optional.of(found).filter(one -> one.unit.isEmpty() ? !needsUnit : one.knowsUnit());
            }
        }
        return Optional.empty();
    }

    private static String plain(String title) {
        return title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\u00a0_,()（）\\[\\]]+", " ")
                .strip();
    }

    /** The word год is an hour in Ukrainian and a year in Russian, and a name in either language settles it. */
    private static String inLanguageOf(String name, String unit) {
        if (unit.matches("h+:mm(:ss)?")) {
            return "h";
        }
        return name.matches("[а-яіє ]+") ? unit.replaceFirst("год\\.?$", name.contains("і") ? "h" : "y") : unit;
    }

    private boolean knowsUnit() {
        return (figure == Figure.MTBF || figure == Figure.MTTR)
                ? Quantities.isTimeUnit(unit)
                : factor(figure, unit).isPresent();
    }

    /** What turns a rate in this unit into one an hour, or a length into kilometres. */
    private static OptionalDouble factor(Figure figure, String typed) {
        String unit = typed.toLowerCase(Locale.ROOT);
        if (figure == Figure.LENGTH_KM) {
            return KILOMETRES.containsKey(unit) ? OptionalDouble.of(KILOMETRES.get(unit)) : OptionalDouble.empty();
        } else if (unit.matches("fits?( rate)?|fpmh")) {
            return OptionalDouble.of(unit.equals("fpmh") ? 1e-6 : 1e-9);
        }
        Matcher inverse = INVERSE.matcher(unit);
        Matcher per = PER.matcher(inverse.matches() ? "/" + inverse.group(1) : unit);
        double hours = per.matches() ? Quantities.hoursIn(per.group(2).replaceFirst("^(a|annum)$", "y")) : 0;
        if (hours == 0) {
            return OptionalDouble.empty();
        }
        double many = per.group(1) == null ? 1 : per.group(1).matches("m.*|.*[6⁶]") ? 1e6 : 1e9;
        return OptionalDouble.of(1 / (many * hours));
    }

    /** Whether the title speaks of failures in words that the rules for every format do not know. */
    static boolean looksLikeOne(String title) {
        return LOOKS_LIKE_ONE.matcher(plain(title)).find();
    }

    /** Whether a column of that name says the same as this one, or settles the availability without it. */
    public boolean yieldsTo(String name) {
        return Figure.named(name)
                .filter(other -> switch (other) {
                    case AVAILABILITY, UNAVAILABILITY, GAMMA -> figure != Figure.LENGTH_KM;
                    case MTBF, FAILURE_RATE -> figure == Figure.MTBF || figure == Figure.FAILURE_RATE;
                    case MTTR, REPAIR_RATE -> figure == Figure.MTTR || figure == Figure.REPAIR_RATE;
                    default -> figure == other;
                })
                .isPresent();
    }

    /** A bare λ may be a wavelength, and a column "Fit" a verdict. */
    public boolean suits(List<String> cells) {
        if (figure == Figure.LENGTH_KM) {
            return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("\\d+(\\.\\d+)?"));
        }
        boolean isBareRate = figure == Figure.FAILURE_RATE && unit.isEmpty();
        return cells.stream()
                .anyMatch(cell ->
                        cell.matches(isBareRate ? "0?[.,]\\d.*|.*\\d[eE]-\\d+|.*\\d ?(/|FIT).*" : "[.,]?\\d.*"));
    }

    /** Says that hours are taken, where the title leaves room for another unit. */
    public Optional<String> assumption(String title) {
        boolean isRate = figure == Figure.FAILURE_RATE || figure == Figure.REPAIR_RATE;
        return (!unit.isEmpty() || Names.key(title).matches("mttf|mdt|mut"))
                ? Optional.empty()
                : Optional.of("\"" + title + "\" is read as " + figure + (isRate ? ", per hour" : ", in hours")
                        + ". For another unit, put it in the name, as in \"" + title
                        + (isRate ? " (per year)\"." : " (days)\"."));
    }

    /** A rate as one an hour, or a length as kilometres. What cannot be converted is left to be refused as a figure. */
    public static String converted(Figure figure, String cell, String unit) {
        if (unit.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1))) {
            return cell;
        }
        Matcher own = WITH_UNIT.matcher(cell);
        boolean hasOwn = own.matches();
        String number = hasOwn ? own.group(1) : cell;
        OptionalDouble factor = factor(figure, hasOwn ? own.group(2) : unit);
        if (factor.isEmpty()) {
            return hasOwn || unit.isEmpty() ? cell : cell + " " + unit;
        }
        try {
            BigDecimal value = BigDecimal.valueOf(Quantities.amount("", number))
                    .multiply(BigDecimal.valueOf(factor.getAsDouble()), MathContext.DECIMAL64);
            return factor.getAsDouble() == 1
                    ? number
                    : value.stripTrailingZeros().toPlainString();
        } catch (FigureException notANumber) {
            return cell;
        }
    }
}
