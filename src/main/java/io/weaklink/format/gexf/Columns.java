package io.weaklink.format.gexf;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.xml.XmlCursor;
import io.weaklink.network.Attributes;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The attributes that a GEXF file declares for its nodes, or for its edges. */
final class Columns {
    private final Map<String, String> titles = new HashMap<>();
    private final Set<String> lists = new HashSet<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private boolean used;
    private boolean declaredLate;

    /** Reads an {@code <attributes>} element. */
    void declare(XmlCursor xml, FileLimits limits) throws IOException {
        declaredLate |= used;
        while (xml.nextChild()) {
            if (xml.name().equals("attribute")) {
                declareOne(xml);
                limits.checkAttributes(Math.max(titles.size(), defaults.size()), xml.line());
            } else {
                xml.skip();
            }
        }
    }

    private void declareOne(XmlCursor xml) throws IOException {
        String id = xml.requiredAttribute("id").strip();
        String title = xml.attribute("title");
        titles.put(id, title == null || title.isBlank() ? id : title.strip());
        if (String.valueOf(xml.attribute("type")).startsWith("list")) {
            lists.add(id);
        }
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equals("default");
            String text = xml.text().strip();
            if (isDefault && !text.isEmpty()) {
                defaults.put(title(id), text(id, text));
            }
        }
    }

    /** An attribute that is not declared is known by its id. */
    String title(String id) {
        return titles.getOrDefault(id, id);
    }

    /** A list is {@code a|b} up to version 1.2, and {@code [a, b]} since. Only a list of groups has a meaning here. */
    String text(String id, String value) {
        if (!lists.contains(id) || !Names.same(title(id), "groups")) {
            return value;
        }
        List<String> groups = Stream.of(value.strip().replaceAll("^\\[|]$", "").split("[|,;]", -1))
                .map(group -> group.strip().replaceAll("^['\"]|['\"]$", ""))
                .filter(group -> !group.isEmpty())
                .toList();
        return Attributes.NONE.withGroups(groups).texts().getOrDefault("groups", "");
    }

    /** The defaults, for an element that is being read. */
    Map<String, String> use() {
        used = true;
        return defaults;
    }

    boolean declaredLate() {
        return declaredLate;
    }
}
