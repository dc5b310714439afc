package io.weaklink.analysis;

import java.util.Locale;

/** How a reliability is computed. Both methods are exact. */
public enum Method {
    /** Disjoint products up to 64 paths, else the frontier sweep. A result never has this method. */
    AUTO,
    /** A sum of disjoint products over all simple paths: the papers' method made exact. For few paths. */
    PATHS,
    /** Reductions and a sweep over the links. For any number of paths, as long as the network is narrow. */
    FRONTIER;

    /** The name used in flags and JSON. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
