package io.weaklink.cli.report;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.PathList;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.output.TextTable;
import io.weaklink.network.Direction;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import io.weaklink.render.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The paths of one direction. */
public final class PathsReport implements Report {
    private static final String MEANING = " Each has the exact probability that all of it works.";

    private final PathList list;
    private final int top;
    private final boolean hasGroups;
    private final Map<Set<Node>, Integer> linksBetween = new HashMap<>();

    private PathsReport(Analyzer analyzer, PathList list, int top) {
        this.list = list;
        this.top = top;
        hasGroups = !analyzer.network().groups().isEmpty();
        for (Link link : analyzer.network().links()) {
            if (!link.isLoop()) {
                linksBetween.merge(Set.of(link.source(), link.target()), 1, Integer::sum);
            }
        }
    }

    public static Report of(Analyzer analyzer, Direction direction, boolean disjoint, int top) {
        if (!disjoint) {
            return new PathsReport(analyzer, analyzer.paths(direction), top);
        }
        PathList.Products products = analyzer.disjointProducts(direction);
        return new ProductsReport(new PathsReport(analyzer, products.paths(), top), products, top);
    }

    @Override
    public void text(Output out) {
        out.line("From " + list.direction());
        if (list.whyUnreachable().isPresent()) {
            out.wrapped("  ", list.whyUnreachable().get());
            return;
        }
        String count = Words.count(list.paths().size(), "path");
        out.wrapped(
                "  ",
                list.complete()
                        ? "It has " + count + "." + MEANING
                        : "These are the likeliest " + count + (hasGroups ? ", groups aside" : "")
                                + "; there are more (--max-paths)." + MEANING);
        out.line("");
        TextTable table = new TextTable(">#", "Probability", ">Links", "Path");
        int place = 0;
        for (PathList.Path path : TextTable.first(top, list.paths())) {
            table.add(
                    Integer.toString(++place),
                    Words.probability(path.probability()),
                    Integer.toString(path.links().size()),
                    route(path));
        }
        table.print(out, list.paths().size());
    }

    /** Names a link only where it has a parallel twin. */
    private String route(PathList.Path path) {
        StringBuilder route = new StringBuilder(path.nodes().get(0).label());
        for (int i = 0; i < path.links().size(); i++) {
            Link link = path.links().get(i);
            boolean hasTwin = linksBetween.getOrDefault(Set.of(link.source(), link.target()), 0) > 1;
            route.append(hasTwin ? " -[" + link.id() + "]- " : " - ")
                    .append(path.nodes().get(i + 1).label());
        }
        return route.toString();
    }

    @Override
    public Fields json() {
        return Fields.of(list.direction())
                .put("complete", list.complete())
                .put("reason", list.whyUnreachable())
                .put("paths", Fields.each(list.paths(), PathsReport::fields));
    }

    private static Fields fields(PathList.Path path) {
        return new Fields()
                .put("probability", path.probability().value())
                .put("nodes", Fields.ids(path.nodes()))
                .put("links", Fields.ids(path.links()));
    }

    @Override
    public List<String> columns() {
        return List.of("from", "to", "whileDown", "probability", "nodes", "links");
    }

    @Override
    public List<Fields> rows() {
        return Fields.each(list.paths(), path -> Fields.rowOf(list.direction()).putAll(fields(path)));
    }
}
