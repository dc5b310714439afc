package io.weaklink.analysis;

import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The plain twin of the planner: it builds every network that can be bought, and analyses each. */
final class ExhaustivePlans {
    /** One purchase, and each direction's unreliability after it. */
    record Outcome(double cost, List<Reliability> results) {
        boolean meetsAll() {
            return results.stream().allMatch(result -> result.verdict().orElseThrow() == Verdict.MET);
        }
    }

    final List<Outcome> outcomes = new ArrayList<>();

    private final List<Direction> directions;
    private final int maxCopies;

    ExhaustivePlans(Network network, List<Candidate> candidates, List<Direction> directions, int maxCopies) {
        this.directions = directions;
        this.maxCopies = maxCopies;
        build(network, candidates, improvable(network, maxCopies), 0);
    }

    static List<Element> improvable(Network network, int maxCopies) {
        Analyzer analyzer = Analyzer.of(network);
        return network.elements().stream()
                .filter(element ->
                        !(element instanceof Group) && element.figures().copies() < maxCopies)
                .filter(element -> analyzer.availability(element).value() > 0
                        && analyzer.availability(element).complement() > 0)
                .toList();
    }

    private void build(Network network, List<Candidate> candidates, List<Element> elements, double cost) {
        if (!candidates.isEmpty()) {
            Candidate next = candidates.get(0);
            Attributes attributes = next.attributes();
            for (int copies = 0; copies <= maxCopies; copies++) {
                Network built = copies == 0
                        ? network
                        : network.toBuilder()
                                .link(
                                        null,
                                        next.source().id(),
                                        next.target().id(),
                                        attributes.withFigures(
                                                attributes.figures().withCopies(copies)))
                                .build();
                build(built, candidates.subList(1, candidates.size()), elements, cost + copies * attributes.cost());
            }
        } else if (!elements.isEmpty()) {
            Element next = elements.get(0);
            for (int copies = next.figures().copies(); copies <= maxCopies; copies++) {
                build(
                        Variant.of(network, Scenario.DEFAULT)
                                .withCopies(Map.of(next, copies))
                                .network(),
                        candidates,
                        elements.subList(1, elements.size()),
                        cost
                                + (copies - next.figures().copies())
                                        * next.attributes().cost());
            }
        } else {
            Analyzer analyzer = Analyzer.of(network).withMaxPaths(1).withMethod(Method.FRONTIER);
            outcomes.add(new Outcome(
                    cost, directions.stream().map(analyzer::reliability).toList()));
        }
    }
}
