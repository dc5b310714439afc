package io.weaklink.format.text;

import io.weaklink.failure.Figure;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Names;
import io.weaklink.failure.Probability;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Attributes;
import io.weaklink.network.NetworkException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an element's texts as attributes: its own over the file's defaults, with the availability the user named. */
final class AttributeRules {
    private final @Nullable String availabilityFrom;
    private boolean availabilityFound;
    private int downByDefault;

    AttributeRules(ReadOptions options) {
        availabilityFrom = options.availabilityFrom().orElse(null);
    }

    /** What to call an element whose attributes may be unreadable. */
    static String label(Draft.Item item, String id) {
        String label = find(item.texts(), "label");
        String name = label == null ? find(item.texts(), "name") : label;
        return name == null ? id : name.strip();
    }

    Attributes attributesOf(Draft.Item item) {
        Attributes own = parse(item.texts());
        if (item.defaults().isEmpty()) {
            return own;
        }
        Map<String, String> defaults = new LinkedHashMap<>(item.defaults());
        defaults.keySet().removeAll(item.texts().keySet());
        Attributes all = own.orElse(parse(defaults));
        if (!own.figures().describesFailures() && all.figures().availability().equals(Optional.of(Probability.ZERO))) {
            downByDefault++;
        }
        return all;
    }

    private Attributes parse(Map<String, String> texts) {
        String named = availabilityFrom == null ? null : find(texts, availabilityFrom);
        if (availabilityFrom == null || named == null) {
            return Attributes.parse(texts);
        }
        availabilityFound = true;
        Map<String, String> rest = new LinkedHashMap<>(texts);
        rest.keySet()
                .removeIf(name -> Figure.named(name)
                        .filter(figure -> figure != Figure.COPIES && figure != Figure.LENGTH_KM)
                        .isPresent());
        Attributes attributes = Attributes.parse(rest);
        Figures figures = attributes.figures().with(Figure.AVAILABILITY, availabilityFrom, named);
        return attributes.withFigures(figures);
    }

    /** Reports what only the whole file shows. */
    void finish(List<String> warnings) {
        if (availabilityFrom != null && !availabilityFound) {
            throw new NetworkException("no node or link has the attribute \"" + availabilityFrom
                    + "\" that --availability-from names. The command info lists the attributes.");
        }
        if (downByDefault > 0) {
            // yEd gives every new numeric property the default 0.
            warnings.add("The file's default availability is 0, so the elements with no figure of their own ("
                    + downByDefault + " in all) never work.");
        }
    }

    private static @Nullable String find(Map<String, String> texts, String name) {
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            if (Names.same(entry.getKey(), name) && !entry.getValue().isBlank()) {
                return entry.getValue();
            }
        }
        return null;
    }
}
