package io.weaklink.network;

import java.time.LocalDateTime;
import java.util.List;

/**
 * A planned work, during which some elements are down. It ends just before {@code end}, so a work that begins then does
 * not overlap it.
 *
 * @param name what to call it, such as a ticket's number; may be empty
 */
public record Work(String name, List<Element> elements, LocalDateTime start, LocalDateTime end) {
    /** Throws {@link NetworkException} unless it ends after it starts. */
    public Work {
        elements = List.copyOf(elements);
        if (!end.isAfter(start)) {
            throw new NetworkException("the work ends " + (end.isBefore(start) ? "before" : "when") + " it starts ("
                    + start.toString().replace('T', ' ') + " to "
                    + end.toString().replace('T', ' ') + "). Correct one of the two.");
        }
    }
}
