package io.weaklink.analysis;

import java.util.Locale;

/** How a direction's reliability stands to its requirement. */
public enum Verdict {
    MET,
    NOT_MET,
    /** The requirement lies between the guaranteed bounds. An estimate settles nothing. */
    UNDECIDED;

    /** The words used in JSON. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
