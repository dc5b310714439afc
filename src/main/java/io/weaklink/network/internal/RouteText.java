package io.weaklink.network.internal;

import io.weaklink.network.Location;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A link's route as an attribute, in well-known text (WKT), which every format can save and QGIS can draw. */
public final class RouteText {
    public static final String NAME = "route";

    /** So many fit in the 32,767 characters of a workbook's cell. */
    public static final int MOST_POINTS = 1300;

    private static final Pattern LINE = Pattern.compile("(?i)LINESTRING\\s*+Z?M?\\s*+\\(([-+\\d.e,\\s]*+)\\)");

    private RouteText() {}

    /** Empty for any other text, since a file may have its own use for the name. */
    public static List<Location> parse(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return List.of();
        }
        List<Location> route = new ArrayList<>();
        for (StringTokenizer points = new StringTokenizer(line.group(1), ","); points.hasMoreTokens(); ) {
            StringTokenizer numbers = new StringTokenizer(points.nextToken());
            double longitude = next(numbers);
            double latitude = next(numbers);
            if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
                return List.of();
            }
            route.add(new Location(latitude, longitude));
        }
        return route.size() < 2 ? List.of() : List.copyOf(route);
    }

    private static double next(StringTokenizer numbers) {
        try {
            return numbers.hasMoreTokens() ? Double.parseDouble(numbers.nextToken()) : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    public static String of(List<Location> route) {
        StringBuilder text = new StringBuilder("LINESTRING (");
        for (int i = 0; i < route.size(); i++) {
            text.append(i == 0 ? "" : ", ").append(degrees(route.get(i).longitude()));
            text.append(' ').append(degrees(route.get(i).latitude()));
        }
        return text.append(')').toString();
    }

    /** With at most six decimals, which is about 10 cm. */
    public static String degrees(double value) {
        long digits = Math.round(value * 1e6);
        int decimals = 6;
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, decimals).toPlainString();
    }
}
