package io.weaklink.cli.report;

import io.weaklink.analysis.internal.Overview;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.output.TextTable;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Words;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What was read from a file. */
public final class InfoReport implements Report {
    private static final int MOST_LISTED = 12;
    private static final int MOST_DIRECTIONS_LISTED = 5;

    private final Network network;
    private final Overview overview;

    public InfoReport(Network network) {
        this.network = network;
        overview = Overview.of(network);
    }

    @Override
    public void text(Output out) {
        out.line("Read");
        out.field(
                "Components",
                overview.components() == 1
                        ? "1: every node has a path to every other"
                        : Words.grouped(overview.components()) + ": some nodes have no path to others");
        out.field("Parallel links", Words.grouped(overview.parallelLinks()));
        out.field("Loops", Words.grouped(overview.loops()));
        out.field("Located nodes", Words.grouped(overview.locatedNodes()) + " have a latitude and a longitude");
        out.field("Nodes", some(Fields.each(network.nodes(), Element::name)));
        out.field("Node attributes", counted(overview.nodeAttributes()));
        out.field("Link attributes", counted(overview.linkAttributes()));
        out.field("Groups", some(Fields.each(network.groups(), group -> group.name() + " with " + group.figures())));
        List<Direction> saved = network.directions();
        out.field("Saved directions", saved.isEmpty() ? "none" : Words.grouped(saved.size()));
        for (Direction direction : TextTable.first(MOST_DIRECTIONS_LISTED, saved)) {
            out.wrapped("    ", inWords(direction));
        }
        if (saved.size() > MOST_DIRECTIONS_LISTED) {
            out.line("    … (analyze lists them all)");
        }
    }

    private static String inWords(Direction direction) {
        return direction
                + direction
                        .requirement()
                        .map(required -> ", requiring " + required)
                        .orElse("");
    }

    private static String some(List<String> items) {
        int more = items.size() - MOST_LISTED;
        return items.isEmpty()
                ? "none"
                : String.join("; ", TextTable.first(MOST_LISTED, items))
                        + (more > 0 ? "; and " + Words.grouped(more) + " more (--format json has all)" : "");
    }

    private static String counted(Map<String, Integer> attributes) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        attributes.forEach((name, count) -> text.add(name + " (" + Words.grouped(count) + ")"));
        return text.toString();
    }

    @Override
    public Fields json() {
        return shape().put("nodeAttributes", counts(overview.nodeAttributes()))
                .put("linkAttributes", counts(overview.linkAttributes()))
                .put(
                        "directions",
                        Fields.each(
                                network.directions(),
                                direction -> Fields.of(direction)
                                        .put(
                                                "requirement",
                                                direction.requirement().map(Probability::value))))
                .put("elements", Fields.each(network.elements(), Fields::of));
    }

    private Fields shape() {
        return new Fields()
                .put("groups", network.groups().size())
                .put("components", overview.components())
                .put("parallelLinks", overview.parallelLinks())
                .put("loops", overview.loops())
                .put("locatedNodes", overview.locatedNodes());
    }

    private static Fields counts(Map<String, Integer> attributes) {
        Fields counts = new Fields();
        attributes.forEach(counts::put);
        return counts;
    }

    @Override
    public List<Fields> rows() {
        return List.of(new Fields()
                .put("nodes", network.nodes().size())
                .put("links", network.links().size())
                .putAll(shape()));
    }
}
