package io.weaklink.format.xlsx;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's number stands for, which only its style tells. A repair time typed as 4:00 is stored as a sixth of a
 * day, and 1.5 typed where the decimal mark is a comma is stored as the 1st of May.
 */
final class NumberStyles {
    private enum Shown {
        NUMBER,
        PERCENTAGE,
        DURATION,
        DATE,
        DATE_AND_TIME
    }

    /** As many digits as a spreadsheet shows; those after them are not the user's, but come of binary rounding. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[\\$([^\\[\\]-]*+)|[_*].|;|([\\p{L}&&[^\\p{ASCII}]])");
    private static final Pattern UNIT = Pattern.compile("%|(1?/ ?)?\\p{L}[\\p{L}./ ]{0,30}");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int DAYS_TO_1904 = 1462;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_DAY = 3_000_000;

    private final List<Shown> styles = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    boolean countsFrom1904;

    /** Set for our own files, in which every digit is meant. */
    boolean keepsDigits;

    void read(XmlCursor xml) throws IOException {
        Map<String, Shown> custom = new HashMap<>();
        Map<String, String> customUnits = new HashMap<>();
        while (xml.nextChild()) {
            boolean ofCells = xml.name().equals("cellXfs");
            boolean ofFormats = xml.name().equals("numFmts");
            while (xml.nextChild()) {
                String id = Objects.requireNonNullElse(xml.attribute("numFmtId"), "");
                if (ofFormats) {
                    String code = Objects.requireNonNullElse(xml.attribute("formatCode"), "");
                    custom.put(id, byCode(code));
                    customUnits.put(id, byCode(code) == Shown.NUMBER ? unitIn(code) : "");
                } else if (ofCells) {
                    styles.add(custom.getOrDefault(id, builtIn(id)));
                    units.add(customUnits.getOrDefault(id, ""));
                }
                xml.skip();
            }
        }
    }

    private static Shown builtIn(String id) {
        return switch (id) {
            case "9", "10" -> Shown.PERCENTAGE;
            case "18", "19", "20", "21", "45", "46", "47" -> Shown.DURATION;
            case "14", "15", "16", "17" -> Shown.DATE;
            case "22" -> Shown.DATE_AND_TIME;
            default -> Shown.NUMBER;
        };
    }

    private static Shown byCode(String code) {
        // Quoted text, escaped letters, colours and locales say nothing of the number; [h] does.
        String bare = code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\[\\]]*+]", "");
        if (bare.contains("%")) {
            return Shown.PERCENTAGE;
        } else if (bare.contains("d") || bare.contains("y") || bare.contains("mmm")) {
            return bare.contains("h") ? Shown.DATE_AND_TIME : Shown.DATE;
        }
        return bare.contains("h") || bare.contains("s") || bare.contains("[m") ? Shown.DURATION : Shown.NUMBER;
    }

    /** The words that a code such as {@code 0 "min"} puts beside a positive number. */
    private static String unitIn(String code) {
        // With conditions, the unit depends on the number. Run together, the units are refused as unknown.
        boolean conditional = code.contains("[<") || code.contains("[>");
        StringBuilder words = new StringBuilder();
        Matcher part = LITERAL.matcher(code);
        while (part.find() && (conditional || !part.group().equals(";"))) {
            for (int group = 1; group <= part.groupCount(); group++) {
                words.append(Objects.requireNonNullElse(part.group(group), ""));
            }
        }
        String unit = Quantities.plain(words.toString());
        return UNIT.matcher(unit).matches() ? unit : "";
    }

    /** Empty if the style shows none. The style is an index, or -1. */
    String unit(int style) {
        return style < 0 ? "" : units.get(style);
    }

    int count() {
        return styles.size();
    }

    /** The number as a person would type it. The style is an index, or -1. */
    String text(String stored, int style) {
        double value;
        try {
            value = Double.parseDouble(stored);
        } catch (NumberFormatException notANumber) {
            return stored;
        }
        Shown shown = style < 0 ? Shown.NUMBER : styles.get(style);
        if (!Double.isFinite(value)
                || ((shown == Shown.DATE || shown == Shown.DATE_AND_TIME) && Math.abs(value) > LAST_DAY)) {
            return stored;
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = exact.round(SHOWN_DIGITS);
        // An availability is never rounded up to 1.
        BigDecimal number = keepsDigits || rounded.compareTo(BigDecimal.ONE) == 0 ? exact : rounded;
        return switch (shown) {
            case NUMBER -> stored.chars().allMatch(Character::isDigit) ? stored : plain(number);
            case PERCENTAGE -> plain(number.movePointRight(2)) + "%";
            case DURATION -> plain(exact.multiply(BigDecimal.valueOf(24), SHOWN_DIGITS)) + " h";
            case DATE, DATE_AND_TIME -> date(value, shown == Shown.DATE_AND_TIME);
        };
    }

    /** With the time of day if the cell shows it or holds one. */
    private String date(double days, boolean showsTime) {
        LocalDateTime time = DAY_ZERO.plusDays(countsFrom1904 ? DAYS_TO_1904 : 0)
                .atStartOfDay()
                .plusSeconds(Math.round(days * SECONDS_PER_DAY));
        return showsTime || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toString().replace('T', ' ')
                : time.toLocalDate().toString();
    }

    private static String plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 30 ? shortest.toString() : shortest.toPlainString();
    }
}
