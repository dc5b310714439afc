package io.weaklink.render.map;

import io.weaklink.analysis.Ranking;
import io.weaklink.failure.Probability;
import io.weaklink.render.paint.Palette;
import org.jspecify.annotations.Nullable;

/**
 * What the map must show about one element.
 *
 * @param availability null if the network cannot be analysed as it is
 * @param importance null until there is a ranking
 * @param down whether it is down in the what-if, alone or with a group
 * @param assumed whether its figure is a guess
 * @param planned how many more copies the plan on show buys
 */
record Look(
        @Nullable Probability availability,
        Ranking.@Nullable Entry importance,
        Role role,
        boolean down,
        boolean assumed,
        int copies,
        int planned) {

    /** A node's part in the direction. */
    enum Role {
        NONE,
        FROM,
        TO
    }

    double criticality() {
        return importance == null || down ? 0 : importance.criticality().orElse(0);
    }

    int level() {
        return Palette.level(criticality());
    }

    boolean isSinglePoint() {
        return importance != null && importance.singlePointOfFailure();
    }

    boolean neverFails() {
        return availability != null && availability.complement() == 0;
    }

    /** Whether it is important enough to be labelled on a crowded map. */
    boolean standsOut() {
        return role != Role.NONE || down || planned > 0 || level() > 1;
    }

    /** Elements with a higher priority are labelled first and painted on top. */
    double priority() {
        return (role == Role.NONE ? 0 : 4) + (down || planned > 0 ? 2 : 0) + criticality();
    }
}
