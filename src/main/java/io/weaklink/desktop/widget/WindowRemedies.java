package io.weaklink.desktop.widget;

import io.weaklink.remedy.Remedy;

/** Words each {@link Remedy} as something that a user of the window can do. None names a flag. */
public final class WindowRemedies {
    private WindowRemedies() {}

    static String in(String text) {
        return Remedy.reword(text, WindowRemedies::wording);
    }

    private static String wording(Remedy remedy) {
        return switch (remedy) {
            case GIVE_LINK_FIGURES ->
                "Give them figures under Edit > Assumptions, or each its own under Edit > Tables.";
            case GIVE_GROUP_FIGURES ->
                "Under Edit > Tables > Shared risks, type its availability, or an MTBF and an MTTR.";
            case GIVE_LINK_MTTR -> "Give the time to repair a link under Edit > Assumptions.";
            case GIVE_TIME -> "Give the time under Edit > Assumptions.";
            case GIVE_BETA -> "Give β under Edit > Assumptions.";
            case GIVE_GAMMA -> "Give γ under Edit > Assumptions.";
            case CHOOSE_TIMED_MEASURE -> "For one that does, choose instant under Edit > Assumptions.";
            case CONFIRM_WEIGHTS -> "If they are something else, give the links a figure under Edit > Assumptions.";
            case NAME_THE_FIGURE ->
                "In the file, call it availability, mtbf, mttr, groups or, with its own unit, \"failure_rate "
                        + "(per year)\"; or name it under File > Open with choices.";
            case NAME_THE_UNAVAILABILITY ->
                "If that is the chance of being down, name it under File > Open with choices.";
            case CHECK_ATTRIBUTE_NAME, NAME_THE_CAPACITY ->
                "Name one that the file has, under File > Open with choices.";
            case GIVE_LENGTH -> "Type its length under Edit > Tables.";
            case GIVE_DELAY -> "Type its delay or its length under Edit > Tables.";
            case GIVE_CAPACITY ->
                "Type the capacities under Edit > Tables, or name their attribute under File > Open with choices.";
            case KEEP_ARCS -> "If they lead one way only, choose one-way arcs under File > Open with choices.";
            case NAME_THE_USERS -> "Choose another under Edit > Assumptions.";
            case NAME_THE_ENDS -> "To choose the columns, use File > Open with choices.";
            case CHOOSE_SHEET -> "For another, use File > Open with choices.";
            case SKIP_ELEMENTS -> "To leave those out, use File > Open with choices.";
            case WIDEN_SNAP -> "If they should meet, use File > Open with choices, and allow a larger distance.";
            case NAME_DATE_ORDER -> "Choose above whether the day or the month comes first.";
            case NAME_OBSERVED_TIME -> "Type above what time the log covers.";
            case NAME_ZONE -> "Type above the zone of such times.";
            case GIVE_RATES -> "Give each an MTBF and an MTTR in the tab Edit, or learn them from an outage log.";
            case LAY_TABLE_OVER -> "Open the network, then use File > Import figures.";
            case NAME_ENCODING -> "Name its encoding under File > Open with choices, or save it as UTF-8.";
            case CORRECT_ENCODING -> "If that is wrong, name its encoding under File > Open with choices.";
            case SEPARATE_ARCS -> "If they are parallel links, choose separate under File > Open with choices.";
            case PAIR_ARCS -> "If each pair is one link, choose paired under File > Open with choices.";
            case EQUALISE_ARCS -> "Make them equal in the file, or choose separate under File > Open with choices.";
            case PRICE_COPIES_BY_KM -> "To price it alike, enter the price of a km under Edit > Assumptions.";
            case PRICE_COPIES -> "Type the costs under Edit > Tables, or a usual one under Edit > Assumptions.";
            case ALLOW_MORE_PATHS -> "Allow more paths, or choose the method auto under Edit > Assumptions";
            case ACCEPT_BOUNDS -> "More is unlikely to help; the method auto, under Edit > Assumptions, gives bounds";
            case ALLOW_MORE_TIME -> "A longer time limit, under Edit > Assumptions, may help.";
            case COUNT_EVERY_PATH, SETTLE_WITH_TIME -> remedy.toString();
        };
    }
}
