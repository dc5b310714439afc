package io.weaklink.remedy;

import java.util.function.Function;

/**
 * What to do about an error or a guess. Messages travel as text, so the library ends them with a remedy in words that
 * name no flag and no menu. A front end then puts its own words in their place, with {@link #reword}.
 */
public enum Remedy {
    GIVE_LINK_FIGURES("Give those links figures of their own, or a default."),
    GIVE_GROUP_FIGURES("Give it an availability, or an mtbf and an mttr, in a table of figures or in the file's "
            + "weaklink.groups."),
    GIVE_LINK_MTTR("Give the links a default mttr, or add mttr to its figures."),
    GIVE_TIME("Set a time in the scenario or in the file."),
    GIVE_BETA("Add it, or set a default beta in the scenario."),
    GIVE_GAMMA("Add it, or set a default gamma in the scenario."),
    CHOOSE_TIMED_MEASURE("For one that does, choose the measure instant."),
    CONFIRM_WEIGHTS("To confirm it, read the availability from the attribute weight; if they are something else, "
            + "give the links a default availability."),
    NAME_THE_FIGURE("Call it availability, mtbf, mttr, groups or, with its own unit, \"failure_rate (per year)\", or "
            + "name it as the attribute to read the availability from."),
    NAME_THE_UNAVAILABILITY(
            "If that is the chance of being down, call it unavailability, or name it as the attribute to read "
                    + "the unavailability from."),
    CHECK_ATTRIBUTE_NAME("Name one that the file has."),
    NAME_THE_USERS("Name an attribute that the nodes have."),
    NAME_THE_ENDS("Name the columns of the two ends, and the sheet if there are several."),
    CHOOSE_SHEET("For another, name its sheet or page."),
    SKIP_ELEMENTS("To leave those out, skip that value."),
    WIDEN_SNAP("If they should meet, allow a larger snapping distance."),
    NAME_DATE_ORDER("Say whether the day or the month comes first."),
    NAME_OBSERVED_TIME("Say what time the log covers."),
    NAME_ZONE("Name the zone of such times."),
    GIVE_RATES("Give each an mttr beside its availability, or an mtbf and an mttr, or fit them to a log of outages."),
    LAY_TABLE_OVER("Lay that table over a network."),
    NAME_ENCODING("Name its encoding, such as windows-1251 for Cyrillic or windows-1252 for Western text, or save "
            + "it as UTF-8."),
    CORRECT_ENCODING("If that is wrong, name its encoding."),
    SEPARATE_ARCS("If they are parallel links, read the arcs as separate."),
    PAIR_ARCS("If each pair is one link, read the arcs as paired."),
    KEEP_ARCS("If they lead one way only, read the arcs as one-way."),
    EQUALISE_ARCS("Make them equal, or read the arcs as separate if they are two links."),
    GIVE_LENGTH("Give it a length_km, or its ends a latitude and a longitude."),
    GIVE_DELAY("Give it a delay_ms or a length_km, or its ends a latitude and a longitude."),
    GIVE_CAPACITY("Give it a capacity, or name the attribute to read the capacities from."),
    NAME_THE_CAPACITY("Name an attribute that the links have."),
    PRICE_COPIES_BY_KM("To price it alike, set the default copies_by_km."),
    PRICE_COPIES("Give each a cost, or set a default one."),
    ALLOW_MORE_PATHS("Raise the path limit, or choose the method auto"),
    ACCEPT_BOUNDS("More is unlikely to help; the method auto gives bounds"),
    COUNT_EVERY_PATH("this upper bound needs every path to be within the path limit"),
    SETTLE_WITH_TIME("a longer time limit may settle it"),
    ALLOW_MORE_TIME("A longer time limit may help.");

    private static final Remedy[] ALL = values();

    private final String words;

    Remedy(String words) {
        this.words = words;
    }

    /** The text with each remedy in it worded anew. */
    public static String reword(String text, Function<Remedy, String> wording) {
        String reworded = text;
        for (Remedy remedy : ALL) {
            if (reworded.contains(remedy.words)) {
                reworded = reworded.replace(remedy.words, wording.apply(remedy));
            }
        }
        return reworded;
    }

    /** In the library's words. */
    @Override
    public String toString() {
        return words;
    }
}
