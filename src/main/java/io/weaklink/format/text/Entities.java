package io.weaklink.format.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character references of HTML, by number or by name, which GML and DOT both use. */
public final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,6});");
    private static final Map<String, Character> MARKUP =
            Map.of("amp", '&', "lt", '<', "gt", '>', "quot", '"', "apos", '\'', "ndash", '–', "mdash", '—');

    private static final int FIRST_LATIN_1 = 0xa0;
    private static final List<String> LATIN_1 = List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
                    + "laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo "
                    + "frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute "
                    + "Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
                    + "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
                    + "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml "
                    + "divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
            .split(" ", -1));

    private Entities() {}

    /** Anything that is no known reference stays as it is. */
    public static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return REFERENCE.matcher(text).replaceAll(reference -> {
            int letter = letter(reference.group(1));
            return Matcher.quoteReplacement(
                    letter > 0 && Character.isValidCodePoint(letter) ? Character.toString(letter) : reference.group());
        });
    }

    private static int letter(String name) {
        if (name.startsWith("#")) {
            return Character.isDigit(name.charAt(1))
                    ? Integer.parseInt(name.substring(1))
                    : Integer.parseInt(name.substring(2), 16);
        }
        return LATIN_1.contains(name) ? FIRST_LATIN_1 + LATIN_1.indexOf(name) : MARKUP.getOrDefault(name, '\0');
    }
}
