package io.weaklink.format.json;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The two ends of a link in another program's JSON, under whatever names it gives them.
 *
 * @param rest the link without them
 */
record LinkEnds(Value source, Value target, Value rest) {
    private static final List<List<String>> PAIRS = Stream.of(
                    "src dst",
                    "src dest",
                    "src target",
                    "src tgt",
                    "source destination",
                    "source dest",
                    "source dst",
                    "origin destination",
                    "node1 node2",
                    "n1 n2",
                    "nodea nodeb",
                    "nodea nodez",
                    "aend zend",
                    "fromnode tonode",
                    "srcnode dstnode",
                    "sourcenode targetnode",
                    "startnode endnode",
                    "sourceid targetid",
                    "fromid toid",
                    "interface remoteinterface",
                    "outv inv",
                    "u v")
            .map(pair -> List.of(pair.split(" ", -1)))
            .toList();

    /** These may as well be times or coefficients, so they count only where nothing else names the ends. */
    private static final List<List<String>> LAST_RESORTS =
            List.of(List.of("a", "z"), List.of("a", "b"), List.of("start", "end"));

    private static final List<String> LISTS = List.of("endpoints", "nodes", "ends");

    /** Whether an object with these fields names two ends. */
    static boolean areAmong(Set<String> names) {
        Set<String> keys = names.stream().map(Names::key).collect(Collectors.toSet());
        return hasUsualNames(keys) || !pairs(keys).isEmpty() || LISTS.stream().anyMatch(keys::contains);
    }

    /** Empty if the link has a source and a target by the usual names, or has no ends at all. */
    static Optional<LinkEnds> underOtherNames(Value link, Source source) {
        if (link.fields().containsKey("source") && link.fields().containsKey("target")) {
            return Optional.empty();
        }
        Map<String, String> names = new HashMap<>();
        link.fields().keySet().forEach(name -> names.putIfAbsent(Names.key(name), name));
        if (hasUsualNames(names.keySet())
                || hasUsualNames(link.field("data"))
                || hasUsualNames(link.field("properties"))) {
            return Optional.empty();
        }
        for (String list : LISTS) {
            List<Value> ends = link.field(list).members();
            if (ends.size() == 2 && PAIRS.stream().noneMatch(names.keySet()::containsAll)) {
                return Optional.of(new LinkEnds(ends.get(0), ends.get(1), link.without(list)));
            }
        }
        List<List<String>> pairs = pairs(names.keySet());
        if (pairs.size() > 1) {
            throw source.error(
                    link.line(),
                    "the link's ends may be " + quoted(pairs.get(0), names) + ", or " + quoted(pairs.get(1), names)
                            + ". Call the right ones \"source\" and \"target\".");
        }
        return pairs.stream()
                .findFirst()
                .map(pair -> new LinkEnds(
                        link.field(pair.get(0)),
                        link.field(pair.get(1)),
                        link.without(pair.get(0)).without(pair.get(1))));
    }

    private static List<List<String>> pairs(Set<String> keys) {
        List<List<String>> pairs = PAIRS.stream().filter(keys::containsAll).toList();
        return pairs.isEmpty()
                ? LAST_RESORTS.stream().filter(keys::containsAll).limit(1).toList()
                : pairs;
    }

    static boolean hasUsualNames(Value object) {
        return hasUsualNames(object.fields().keySet().stream().map(Names::key).collect(Collectors.toSet()));
    }

    private static boolean hasUsualNames(Set<String> keys) {
        return (keys.contains("source") || keys.contains("from")) && (keys.contains("target") || keys.contains("to"));
    }

    private static String quoted(List<String> pair, Map<String, String> names) {
        return "\"" + names.get(pair.get(0)) + "\" and \"" + names.get(pair.get(1)) + "\"";
    }
}
