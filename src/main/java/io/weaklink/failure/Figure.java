package io.weaklink.failure;

import io.weaklink.failure.internal.Names;
import java.util.Locale;
import java.util.Optional;

/** One thing that can be said about how an element fails. */
public enum Figure {
    AVAILABILITY,
    UNAVAILABILITY,
    MTBF,
    MTTR,
    FAILURE_RATE,
    REPAIR_RATE,
    GAMMA,
    BETA,
    LENGTH_KM,
    COPIES;

    /** The figure that an attribute or column of this name holds, if any. */
    public static Optional<Figure> named(String name) {
        return Optional.ofNullable(
                switch (Names.key(name)) {
                    case "availability", "reliability", "probability", "p" -> AVAILABILITY;
                    case "unavailability" -> UNAVAILABILITY;
                    case "mtbf" -> MTBF;
                    case "mttr" -> MTTR;
                    case "failurerate" -> FAILURE_RATE;
                    case "repairrate" -> REPAIR_RATE;
                    case "gamma", "γ" -> GAMMA;
                    case "beta", "β" -> BETA;
                    case "lengthkm" -> LENGTH_KM;
                    case "copies" -> COPIES;
                    default -> null;
                });
    }

    /** The attribute's usual name, such as {@code failure_rate}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
