package io.weaklink.render;

import io.weaklink.analysis.CutList;
import io.weaklink.analysis.PathList;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.render.Listing.Cell;
import io.weaklink.render.Listing.Column;
import io.weaklink.render.Listing.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The weak links, the paths and the cuts as tables. */
public final class Listings {
    /** The column of the weak links that holds the criticality. */
    public static final String CRITICALITY = "Criticality";

    private static final int MOST_CUTS = 200;
    private static final Column PLACE = new Column("#", "Its place in the list", true, false);

    private Listings() {}

    /** The elements that matter to the direction, the most critical first. */
    public static Listing weakLinks(Findings findings) {
        Ranking ranking = findings.ranking();
        if (ranking == null) {
            return Listing.EMPTY;
        }
        List<Column> columns = new ArrayList<>(List.of(
                PLACE,
                new Column("Element", "◆ marks a single point of failure", false, false),
                new Column("Availability", "With all its copies", true, true),
                new Column(CRITICALITY, "The share of Q that would go if it never failed", true, false)));
        if (ranking.reliability().downtimeMinutesPerYear().isPresent()) {
            columns.add(new Column("Saves", "The downtime a year that would go if it never failed", true, false));
        }
        columns.add(new Column("Birnbaum", "The chance that all depends on it", true, true));
        columns.add(new Column("Q if down", "The direction's unreliability while it is down", true, true));
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (Ranking.Entry entry : ranking.elements()) {
            if (entry.birnbaum() > 0 || entry.singlePointOfFailure()) {
                int place = rows.size() + 1;
                String name = Words.name(entry.element());
                namesakes.merge(name, 1, Integer::sum);
                rows.add(new Row(
                        List.of(entry.element()), () -> cells(place, entry, namesakes.getOrDefault(name, 1) > 1)));
            }
        }
        return new Listing(
                (ranking.reliability().isExact() ? "" : "These are estimates from samples, so close places may swap. ")
                        + "Criticality is the share of the unreliability that would go if the element never failed; "
                        + "shares overlap. ◆ marks a single point of failure.",
                columns,
                rows);
    }

    private static List<Cell> cells(int place, Ranking.Entry entry, boolean needsId) {
        double share = entry.criticality().orElse(0);
        List<Cell> cells = new ArrayList<>(List.of(
                place(place),
                Cell.of((entry.singlePointOfFailure() ? "◆ " : "")
                        + Words.name(entry.element())
                        + (needsId ? " (" + entry.element().id() + ")" : "")),
                Cell.of(entry.availability()),
                new Cell(Words.share(share), share)));
        if (entry.savedMinutesPerYear().isPresent()) {
            double minutes = entry.savedMinutesPerYear().getAsDouble();
            cells.add(new Cell(Words.duration(minutes), minutes));
        }
        cells.add(new Cell(Words.probability(entry.birnbaum()), entry.birnbaum()));
        cells.add(new Cell(Words.probability(entry.unreliabilityIfDown()), entry.unreliabilityIfDown()));
        return cells;
    }

    public static Listing paths(Findings findings) {
        PathList paths = findings.paths();
        if (paths == null) {
            boolean needsAll =
                    findings.direction() != null && findings.direction().needsAll();
            return needsAll
                    ? new Listing("No one path joins more than two ends.", List.of(), List.of())
                    : Listing.EMPTY;
        }
        List<Row> rows = new ArrayList<>();
        for (PathList.Path path : paths.paths()) {
            StringJoiner route = new StringJoiner(" – ");
            for (Node node : path.nodes()) {
                route.add(node.label());
            }
            rows.add(new Row(
                    Findings.elementsOf(path),
                    List.of(place(rows.size() + 1), Cell.of(path.probability()), Cell.of(route.toString()))));
        }
        String note = paths.complete()
                ? "Every path that can work, the likeliest first."
                : "Only the " + Words.count(rows.size(), "likeliest path") + ", chosen without regard to groups.";
        return new Listing(
                paths.whyUnreachable().orElse(note),
                List.of(
                        PLACE,
                        new Column("Works", "The probability that all of it is up", true, false),
                        new Column("Path", "Its nodes", false, false)),
                rows);
    }

    public static Listing cuts(Findings findings) {
        CutList cuts = findings.cuts();
        if (cuts == null) {
            return Listing.EMPTY;
        }
        List<Row> rows = new ArrayList<>();
        for (CutList.Cut cut :
                cuts.cuts().subList(0, Math.min(MOST_CUTS, cuts.cuts().size()))) {
            double chance = cut.probability().value();
            rows.add(new Row(
                    cut.elements(),
                    List.of(
                            place(rows.size() + 1),
                            new Cell(Words.probability(chance), chance),
                            Cell.of(Words.names(cut.elements(), " + ")))));
        }
        String note = Words.count(cuts.cuts().size(), "minimal cut") + " of up to " + cuts.maxSize() + " elements"
                + (rows.size() < cuts.cuts().size() ? "; these are the " + rows.size() + " likeliest." : ".")
                + " A cut breaks the direction when all its elements are down at once.";
        return new Listing(
                cuts.whyUnreachable().orElse(note),
                List.of(
                        PLACE,
                        new Column("Happens", "The probability that all of it is down", true, false),
                        new Column("Cut", "Its elements", false, false)),
                rows);
    }

    /** The actions of a plan, each standing for what it touches in the network as it is. */
    public static Listing plan(Plan plan, Network network) {
        List<Row> rows = new ArrayList<>();
        String about = plan.hasExactActions() ? "" : "≈ ";
        for (Plan.Action action : plan.actions()) {
            OptionalDouble downtime = action.downtimeMinutesPerYear();
            String left = downtime.isPresent()
                    ? Words.duration(downtime.getAsDouble())
                    : Words.probability(action.unreliability());
            String what = action.isNew()
                    ? "new" + (action.copies() > 1 ? " ×" + action.copies() : "")
                    : "+" + action.copiesBought();
            rows.add(new Row(
                    existing(action, network),
                    List.of(
                            place(rows.size() + 1),
                            Cell.of(what + " " + Words.name(action.element())),
                            new Cell(PlanWords.cost(action.cost()), action.cost()),
                            new Cell(about + left, action.unreliability()))));
        }
        boolean inTime = plan.before().get(0).downtimeMinutesPerYear().isPresent();
        return new Listing(
                "",
                List.of(
                        PLACE,
                        new Column("Buy", "More copies, or a new link", false, false),
                        new Column("Cost", "Of this action", true, false),
                        new Column(
                                inTime ? "Downtime left" : "Q left",
                                "After this action, in the worst direction",
                                true,
                                false)),
                rows);
    }

    /** The element that an action copies, or the ends of its new link, in the network that the plan was made for. */
    public static List<Element> existing(Plan.Action action, Network network) {
        if (action.isNew() && action.element() instanceof Link link) {
            return List.of(
                    network.node(link.source().id()), network.node(link.target().id()));
        }
        return List.of(network.element(action.element().reference()));
    }

    /** One row for each result, in the order given. */
    public static Listing directions(List<Reliability> results) {
        List<Row> rows = new ArrayList<>();
        for (Reliability result : results) {
            Direction direction = result.direction();
            List<Element> ends = new ArrayList<>(direction.to());
            ends.add(direction.from());
            rows.add(new Row(
                    ends,
                    List.of(
                            place(rows.size() + 1),
                            Cell.of((Summary.title(direction) + " " + Summary.whatIf(direction)).strip()),
                            new Cell(
                                    Summary.about(result) + Words.reliability(result),
                                    result.probability().log()),
                            Cell.of(Summary.certainty(result)),
                            Cell.of(Summary.verdict(result)))));
        }
        return new Listing(
                "The least reliable first. " + Summary.tally(results),
                List.of(
                        PLACE,
                        new Column("Direction", "Its ends", false, false),
                        new Column("Reliability", "The probability that it works", true, false),
                        new Column("Figure", "Whether the reliability is exact", false, true),
                        new Column("Verdict", "How it stands to its requirement", false, false)),
                rows);
    }

    private static Cell place(int place) {
        return new Cell(Integer.toString(place), place);
    }
}
