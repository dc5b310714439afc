package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import java.util.List;
import java.util.Optional;

/** The simple paths of a direction. */
public sealed interface PathList permits Results.Paths {
    /**
     * One path, from the direction's start on.
     *
     * @param probability that its nodes, its links and their groups are all up
     */
    record Path(List<Node> nodes, List<Link> links, Probability probability) {}

    /**
     * One of the mutually exclusive events that add up to the reliability. It omits elements that never fail.
     *
     * @param path the index of the first path that works in it
     * @param up elements that are all up
     * @param notAllUp sets of elements, each with at least one down
     */
    record Product(int path, List<Element> up, List<List<Element>> notAllUp, double probability) {}

    /** All the paths, and the disjoint products that they turn into. */
    record Products(PathList paths, List<Product> products, Probability reliability) {}

    Direction direction();

    /** The likeliest first. */
    List<Path> paths();

    /** Whether these are all; if not, they are the likeliest by their nodes and links, groups aside. */
    boolean complete();

    /** If no path can work, a sentence that says why. */
    Optional<String> whyUnreachable();
}
