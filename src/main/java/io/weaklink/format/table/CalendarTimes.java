package io.weaklink.format.table;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.network.NetworkException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one calendar. If they have offsets from UTC, all are given in the offset of the first. */
final class CalendarTimes {
    private static final Pattern TIME =
            Pattern.compile("(?<first>\\d{1,4})(?<mark>[-./])(?<middle>\\d{1,2})[-./](?<last>\\d{1,4})"
                    + "(?:(?:T|,? +)(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,]\\d+)?)?"
                    + " ?(?<half>[AP]M)? ?(?<zone>Z|UTC|[+-]\\d{2}(?::?\\d{2})?)?)?");
    private static final int MONTHS = 12;
    private static final int CENTURY = 2000;

    private @Nullable ZoneOffset offset;
    private boolean hasLocalTimes;
    private boolean hasWholeDays;

    /** Throws {@link NetworkException} if it is no time. An end with no hour is the end of that day. */
    LocalDateTime read(String text, boolean isEnd) {
        Matcher parts = TIME.matcher(Quantities.plain(text).toUpperCase(Locale.ROOT));
        try {
            if (parts.matches() && parts.group("hour") == null) {
                hasWholeDays |= isEnd;
                return date(parts, text).plusDays(isEnd ? 1 : 0).atStartOfDay();
            } else if (parts.matches()) {
                return inOneZone(withTime(date(parts, text), parts), parts.group("zone"));
            }
        } catch (DateTimeException e) {
            throw new NetworkException(
                    "\"" + text + "\" is not on the calendar. Write a time such as 2030-03-01 22:00.");
        }
        throw new NetworkException("\"" + text + "\" is not a date and time. Write one such as 2030-03-01 22:00.");
    }

    private static LocalDate date(Matcher parts, String text) {
        int first = Integer.parseInt(parts.group("first"));
        int middle = Integer.parseInt(parts.group("middle"));
        int last = Integer.parseInt(parts.group("last"));
        if (parts.group("first").length() == 4) {
            return LocalDate.of(first, middle, last);
        }
        boolean dotted = parts.group("mark").equals(".");
        if (!dotted && (parts.group("last").length() < 4 || (first <= MONTHS && middle <= MONTHS && first != middle))) {
            throw new NetworkException("in \"" + text + "\" the day and the month could be either way round. "
                    + "Write it as 2030-03-01 22:00 or 01.03.2030 22:00.");
        }
        int year = last < 100 ? CENTURY + last : last;
        return dotted || first > MONTHS ? LocalDate.of(year, middle, first) : LocalDate.of(year, first, middle);
    }

    private static LocalDateTime withTime(LocalDate date, Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = Integer.parseInt(parts.group("minute"));
        int second = parts.group("second") == null ? 0 : Integer.parseInt(parts.group("second"));
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equals("PM") ? 12 : 0);
        }
        return hour == 24 && minute + second == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute, second);
    }

    private LocalDateTime inOneZone(LocalDateTime time, @Nullable String zone) {
        ZoneOffset own = zone == null ? null : zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone);
        hasLocalTimes |= own == null;
        offset = offset == null ? own : offset;
        if (hasLocalTimes && offset != null) {
            throw new NetworkException(
                    "some times have an offset from UTC and some have none. Give it for all, or for none.");
        }
        return own == null || offset == null
                ? time
                : time.atOffset(own).withOffsetSameInstant(offset).toLocalDateTime();
    }

    List<String> warnings() {
        return hasWholeDays
                ? List.of("A work whose end has no hour is taken to last to the end of that day.")
                : List.of();
    }
}
