package io.weaklink.engine.sites;

import java.util.Arrays;

/**
 * A link of the shrinking network, which may stand for many links and for the sites between them. It is down while any
 * of its groups is. A <em>pattern</em> says which of those are down, with a bit for each.
 */
final class MergedLink {
    /** A link with sites inside is worked out for every pattern, so it takes in no more groups than this. */
    static final int MOST_GROUPS = 4;

    final int first;
    final int second;
    final int[] groups;

    /** Without its groups. */
    final Chance chance;

    final boolean hasSites;
    boolean removed;

    /** By pattern. A link with no sites inside has one for all patterns together. */
    private final Surroundings[] surroundings;

    MergedLink(int first, int second, int[] groups, Chance chance, boolean hasSites) {
        this.first = first;
        this.second = second;
        this.groups = groups;
        this.chance = chance;
        this.hasSites = hasSites;
        surroundings = new Surroundings[hasSites ? 1 << groups.length : 1];
        Arrays.fill(surroundings, Surroundings.NONE);
    }

    int across(int node) {
        return first + second - node;
    }

    int patterns() {
        return surroundings.length;
    }

    /** With that end as the first. */
    Surroundings seenFrom(int end, int pattern) {
        return end == first ? surroundings[pattern] : surroundings[pattern].reversed();
    }

    void add(int end, int pattern, Surroundings more, Circuit circuit) {
        int place = hasSites ? pattern : 0;
        surroundings[place] = surroundings[place].plus(end == first ? more : more.reversed(), circuit);
    }

    /** The pattern of some of this link's groups, given that of them all. */
    int narrowed(int pattern, int[] some) {
        int narrowed = 0;
        for (int i = 0; i < some.length && pattern != 0; i++) {
            narrowed |= (pattern >> Arrays.binarySearch(groups, some[i]) & 1) << i;
        }
        return narrowed;
    }

    /** The chance of a piece of this link, which is in some of its groups, under a pattern. */
    Chance under(int pattern, Chance piece, int[] groupsOfPiece) {
        return narrowed(pattern, groupsOfPiece) == 0 ? piece : Chance.NEVER;
    }
}
