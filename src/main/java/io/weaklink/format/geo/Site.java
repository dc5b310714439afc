package io.weaklink.format.geo;

import io.weaklink.format.text.Draft;
import io.weaklink.network.Location;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node in the making: a point of the map, an end that a line names, or a bare end. */
final class Site {
    /** Null for a bare end. */
    Draft.@Nullable Item item;

    @Nullable
    Location place;

    /** Given once all sites are known. */
    String id = "";

    /** How many ends of lines meet at a bare end. */
    int ends;

    private @Nullable Site mergedInto;

    Site(Draft.@Nullable Item item, @Nullable Location place) {
        this.item = item;
        this.place = place;
    }

    boolean isBare() {
        return item == null;
    }

    /** For a site that is known to have a place. */
    Location located() {
        return Objects.requireNonNull(place);
    }

    String text(String name) {
        return item == null ? "" : Line.text(item, name);
    }

    /** Its label or name; empty if it has neither. */
    String label() {
        return item == null ? "" : Line.label(item);
    }

    void mergeInto(Site other) {
        mergedInto = other;
        other.ends += ends;
    }

    /** The site that stands for this one after all merges. */
    Site merged() {
        Site site = this;
        while (site.mergedInto != null) {
            site = site.mergedInto;
        }
        return site;
    }
}
