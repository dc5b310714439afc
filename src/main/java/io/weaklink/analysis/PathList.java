package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import java.util.List;
import java.util.Optional;

/**
 * The simple paths of a direction, likeliest first.
 *
 * @param complete whether these are all; if not, they are the likeliest by their nodes and links, groups aside
 * @param whyUnreachable if no path can work, a sentence that says why
 */
public record PathList(Direction direction, List<Path> paths, boolean complete, Optional<String> whyUnreachable) {
    /**
     * One path, from the direction's start on.
     *
     * @param probability that its nodes, its links and their groups are all up
     */
    public record Path(List<Node> nodes, List<Link> links, Probability probability) {}

    /**
     * One of the mutually exclusive events that add up to the reliability. It omits elements that never fail.
     *
     * @param path the index of the first path that works in it
     * @param up elements that are all up
     * @param broken sets of elements, each with at least one down
     */
    public record Product(int path, List<Element> up, List<List<Element>> broken, double probability) {}

    /** All the paths, and the disjoint products that they turn into. */
    public record Products(PathList paths, List<Product> products, Probability reliability) {}
}
