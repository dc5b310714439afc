package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import io.weaklink.testing.Seeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

class PathPropertiesTest implements Seeds {
    @Property(seed = "1", tries = 500)
    void thePathsAreThoseOfPlainBacktracking(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Analyzer analyzer = random.analyzer();
        PathList list = analyzer.paths(random.direction());
        assertThat(list.complete()).isTrue();
        assertThat(list.paths().stream().map(PathList.Path::links)).containsExactlyInAnyOrderElementsOf(plain(random));
        assertThat(list.paths())
                .isSortedAccordingTo(
                        Comparator.comparingDouble(path -> path.probability().complement()));
        for (PathList.Path path : list.paths()) {
            double logarithm = logarithm(analyzer, List.copyOf(random.neededBy(path)));
            assertClose(path.probability().complement(), -Math.expm1(logarithm));
        }
    }

    @Property(seed = "2", tries = 500)
    void aShortenedListHasTheLikeliestPaths(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Analyzer analyzer = Analyzer.of(
                random.network().withAttributes(element -> element.attributes().withGroups(List.of())));
        List<PathList.Path> all = analyzer.paths(random.direction()).paths();
        int limit = 1 + Math.floorMod(seed, Math.max(1, all.size()));
        PathList list = analyzer.withMaxPaths(limit).paths(random.direction());
        assertThat(list.complete()).isEqualTo(limit >= all.size());
        assertThat(list.paths())
                .hasSize(Math.min(limit, all.size()))
                .doesNotHaveDuplicates()
                .isSubsetOf(all);
        for (int i = 0; i < list.paths().size(); i++) {
            assertClose(
                    list.paths().get(i).probability().complement(),
                    all.get(i).probability().complement());
        }
    }

    @Property(seed = "3", tries = 1000)
    void theIndependentPathsAreJGraphTsMaximumFlow(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Connectivity connectivity =
                random.analyzer().reliability(random.direction()).connectivity();
        assertThat(connectivity.independent()).isEqualTo(maximumFlow(random));
        assertThat(connectivity.independent() + connectivity.dependent())
                .isEqualTo(plain(random).size());
    }

    @Property(seed = "5", tries = 300)
    void soTheyAreWhereEarlierPathsMustBeMovedAside(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.crowded(seed);
        Reliability result = random.analyzer().withMaxPaths(1).reliability(random.direction());
        assertThat(result.connectivity().independent()).isEqualTo(maximumFlow(random));
    }

    private static int maximumFlow(RandomCase random) {
        Graph<String, DefaultWeightedEdge> flows = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        Node from = random.direction().from();
        flows.addVertex("sink");
        for (Node node : random.network().nodes()) {
            boolean target = random.direction().to().contains(node);
            double capacity = canWork(random, node) ? (target == node.equals(from) ? 1 : 1000) : 0;
            Graphs.addEdgeWithVertices(flows, "in " + node, target ? "sink" : "out " + node, capacity);
        }
        for (Link link : random.network().links()) {
            double capacity = canWork(random, link) ? 1 : 0;
            Graphs.addEdgeWithVertices(flows, "out " + link.source(), "in " + link.target(), capacity);
            Graphs.addEdgeWithVertices(flows, "out " + link.target(), "in " + link.source(), capacity);
        }
        return (int) new EdmondsKarpMFImpl<>(flows).getMaximumFlowValue("in " + from, "sink");
    }

    @Property(seed = "4", tries = 300)
    void theListedProductsAddUpToTheReliability(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Analyzer analyzer = random.analyzer();
        double sum = 0;
        for (PathList.Product product :
                analyzer.disjointProducts(random.direction()).products()) {
            double probability = Math.exp(logarithm(analyzer, product.up()));
            for (List<Element> broken : product.notAllUp()) {
                probability *= -Math.expm1(logarithm(analyzer, broken));
            }
            assertClose(product.probability(), probability);
            sum += probability;
        }
        assertClose(
                sum,
                analyzer.withMethod(Method.FRONTIER)
                        .reliability(random.direction())
                        .reliability());
    }

    private static double logarithm(Analyzer analyzer, List<Element> elements) {
        return elements.stream()
                .mapToDouble(element -> analyzer.availability(element).log())
                .sum();
    }

    private static List<List<Link>> plain(RandomCase random) {
        List<List<Link>> paths = new ArrayList<>();
        extend(random, List.of(random.direction().from()), List.of(), paths);
        return paths;
    }

    private static void extend(RandomCase random, List<Node> nodes, List<Link> links, List<List<Link>> paths) {
        Node last = nodes.get(nodes.size() - 1);
        if (!canWork(random, last)) {
            return;
        } else if (random.direction().to().contains(last)) {
            paths.add(links);
            return;
        }
        for (Link link : random.network().links()) {
            Node next = link.source() == last ? link.target() : link.source();
            if ((link.source() == last || link.target() == last) && !nodes.contains(next) && canWork(random, link)) {
                extend(random, plus(nodes, next), plus(links, link), paths);
            }
        }
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }

    private static boolean canWork(RandomCase random, Element element) {
        return random.withGroups(element).stream()
                .allMatch(needed -> needed.figures()
                        .availability()
                        .map(known -> known.value() > 0)
                        .orElse(true));
    }
}
