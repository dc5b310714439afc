package io.weaklink.analysis;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.paths.DisjointProducts;
import io.weaklink.engine.paths.LikeliestPaths;
import io.weaklink.engine.paths.PathElements;
import io.weaklink.engine.paths.SimplePaths;
import io.weaklink.network.Direction;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Which paths does a direction have, and which disjoint products do they make? */
final class PathsQuestion {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Found(int[] arcs, UpDown upDown) {}

    private final Model model;
    private final Settings settings;
    private final Direction direction;
    private final Problem problem;
    private final Meter meter;
    private final PathCensus census;

    PathsQuestion(Model model, Settings settings, Direction direction) {
        this.model = model;
        this.settings = settings;
        this.direction = direction;
        meter = Meter.start(settings.budget());
        problem = model.problem(direction);
        census = new PathCensus(model, direction, problem, meter);
    }

    PathList paths() {
        return described(likeliestFirst());
    }

    PathList.Products products() {
        census.count().requireAtMost(settings.maxPaths());
        List<Found> found = likeliestFirst();
        DisjointProducts sum =
                new DisjointProducts(problem, found.stream().map(Found::arcs).toList(), meter);
        List<PathList.Product> products = new ArrayList<>();
        for (DisjointProducts.Term term : sum.terms()) {
            products.add(new PathList.Product(
                    term.path(),
                    model.numbering.elements(term.up()),
                    term.broken().stream().map(model.numbering::elements).toList(),
                    term.probability()));
        }
        UpDown total = Objects.requireNonNull(sum.sum(Long.MAX_VALUE));
        return new PathList.Products(described(found), List.copyOf(products), Model.probability(total));
    }

    private List<Found> likeliestFirst() {
        List<int[]> paths = census.count().isAtMost(settings.maxPaths())
                ? SimplePaths.shortestFirst(problem, meter)
                : LikeliestPaths.of(problem, settings.maxPaths(), meter);
        PathElements elements = new PathElements(problem);
        List<Found> found = new ArrayList<>();
        for (int[] arcs : paths) {
            meter.check();
            found.add(new Found(arcs, problem.probabilities().allOf(elements.of(arcs))));
        }
        found.sort(Comparator.comparingDouble((Found path) -> path.upDown().down())
                .thenComparingDouble(path -> -path.upDown().up()));
        return found;
    }

    private PathList described(List<Found> found) {
        List<PathList.Path> paths = new ArrayList<>();
        for (Found path : found) {
            List<Node> nodes = new ArrayList<>(List.of((Node) model.numbering.element(problem.source())));
            List<Link> links = new ArrayList<>();
            for (int arc : path.arcs()) {
                links.add((Link) model.numbering.element(problem.topology().linkElement(arc / 2)));
                nodes.add((Node) model.numbering.element(problem.topology().head(arc)));
            }
            paths.add(new PathList.Path(List.copyOf(nodes), List.copyOf(links), Model.probability(path.upDown())));
        }
        return new Results.Paths(
                direction, List.copyOf(paths), census.count().isAtMost(settings.maxPaths()), census.whyUnreachable());
    }
}
