package io.weaklink.render;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.CutList;
import io.weaklink.analysis.PathList;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that is known so far about a network and one direction in it. Immutable. Whatever is null is not asked for, not
 * yet worked out, or beyond a limit that {@code problems} names.
 *
 * @param direction with the what-if among its elements that are down
 * @param before the direction's reliability without its what-if, if it has one
 */
public record Findings(
        Network network,
        @Nullable Analyzer analyzer,
        @Nullable Direction direction,
        @Nullable Ranking ranking,
        @Nullable Reliability before,
        @Nullable PathList paths,
        @Nullable CutList cuts,
        List<String> problems) {

    private static final int MOST_CUTS = 200;

    public static Findings none(Network network, @Nullable Direction direction) {
        return new Findings(network, null, direction, null, null, null, null, List.of());
    }

    public Findings with(Analyzer found) {
        return new Findings(network, found, direction, ranking, before, paths, cuts, problems);
    }

    Findings with(Ranking found, @Nullable Reliability withoutWhatIf) {
        return new Findings(network, analyzer, direction, found, withoutWhatIf, paths, cuts, problems);
    }

    Findings with(PathList found) {
        return new Findings(network, analyzer, direction, ranking, before, found, cuts, problems);
    }

    Findings with(CutList found) {
        return new Findings(network, analyzer, direction, ranking, before, paths, found, problems);
    }

    public Findings withProblem(String sentence) {
        List<String> all = new ArrayList<>(problems);
        all.add(sentence);
        return new Findings(network, analyzer, direction, ranking, before, paths, cuts, List.copyOf(all));
    }

    /** Whether a map of the other would be the same: longer lists of paths and cuts change nothing on it. */
    @SuppressWarnings("ReferenceEquality") // A ranking is replaced whole, and comparing two by value is dear.
    public boolean looksLike(Findings other) {
        return network.equals(other.network)
                && Objects.equals(direction, other.direction)
                && (analyzer == null) == (other.analyzer == null)
                && ranking == other.ranking
                && bestPath().equals(other.bestPath());
    }

    public List<Element> down() {
        return direction == null ? List.of() : direction.down();
    }

    /** The nodes and links of the likeliest path that can work; empty if none is known. */
    public List<Element> bestPath() {
        return paths == null || paths.paths().isEmpty()
                ? List.of()
                : elementsOf(paths.paths().get(0));
    }

    static List<Element> elementsOf(PathList.Path path) {
        List<Element> elements = new ArrayList<>(path.nodes());
        elements.addAll(path.links());
        return elements;
    }

    public Listing weakLinkTable() {
        return ranking == null ? Listing.EMPTY : Listings.weakLinks(ranking, 0);
    }

    public Listing cutTable() {
        return cuts == null ? Listing.EMPTY : Listings.cuts(cuts, MOST_CUTS);
    }

    public Listing pathTable() {
        if (direction != null && direction.needsAll()) {
            return new Listing(Phrase.of("No one path joins more than two ends."), List.of(), List.of(), 0);
        }
        return paths == null ? Listing.EMPTY : Listings.paths(paths, network, 0);
    }

    /** What was assumed. */
    public List<String> statements() {
        return analyzer == null ? List.of() : analyzer.assumptions().statements();
    }

    /** The problems, the warnings, and whether a figure was guessed: what a reader of the result must not miss. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>(problems);
        if (analyzer != null && analyzer.assumptions().assumedLinks() > 0) {
            cautions.add(Words.guessed(analyzer.assumptions()) + ".");
        }
        cautions.addAll(
                analyzer == null ? network.warnings() : analyzer.assumptions().warnings());
        if (ranking != null) {
            cautions.addAll(ranking.reliability().warnings());
        }
        return cautions;
    }
}
