package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.FrontierSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact reliability as a sum of disjoint products (Abraham, 1979; Heidtmann, 1989): the first path works, or the second
 * works and the first does not, and so on. The unreliability is a sum of its own, over the ways in which no path works.
 *
 * <p>The terms can grow exponentially with the paths; past a few dozen paths use {@link FrontierSolver}.
 */
public final class DisjointProducts {
    /**
     * One term of the reliability, in elements. Those that never fail are left out.
     *
     * @param path the index of the path that works in this term
     * @param broken sets that each have at least one element down
     */
    @SuppressWarnings("ArrayRecordComponent") // Read once by the caller.
    public record Term(int path, int[] up, List<int[]> broken, double probability) {}

    private static final int TERM_BYTES = 256;

    private static final Comparator<BitSet> SMALLEST_FIRST = Comparator.comparingInt(BitSet::cardinality);

    private final PathVariables variables;
    private final Meter meter;

    /** Takes every simple path, each as its arcs. Terms are fewest if the short ones come first. */
    public DisjointProducts(Problem problem, List<int[]> paths, Meter meter) {
        PathElements elements = new PathElements(problem);
        List<int[]> elementsOfPaths = new ArrayList<>();
        for (int[] arcs : paths) {
            meter.reserve(4L * Integer.BYTES * arcs.length);
            elementsOfPaths.add(elements.of(arcs));
        }
        this.variables = new PathVariables(
                elementsOfPaths, problem.probabilities(), problem.topology().elementCount());
        this.meter = meter;
    }

    /** The reliability and the unreliability, or null if they take more than {@code mostTerms} products. */
    public @Nullable UpDown sum(long mostTerms) {
        List<BitSet> paths = variables.paths();
        long terms = 0;
        double up = 0;
        double down = 0;
        for (int path = 0; path <= paths.size(); path++) {
            BitSet working = path < paths.size() ? paths.get(path) : new BitSet();
            NoneWorks products = earlierPathsFail(path, working);
            double total = 0;
            for (NoneWorks.Product product = products.next(); product != null; product = products.next()) {
                if (++terms > mostTerms) {
                    return null;
                }
                total += probability(product);
            }
            if (path < paths.size()) {
                up += variables.allOf(working).up() * total;
            } else {
                down = total;
            }
        }
        return new UpDown(up, down);
    }

    /** The terms of the reliability. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (int path = 0; path < variables.paths().size(); path++) {
            BitSet working = variables.paths().get(path);
            NoneWorks products = earlierPathsFail(path, working);
            for (NoneWorks.Product product = products.next(); product != null; product = products.next()) {
                BitSet up = (BitSet) working.clone();
                up.or(product.up());
                List<int[]> broken = new ArrayList<>();
                for (BitSet set : product.broken()) {
                    broken.add(variables.elementsOf(set));
                }
                meter.reserve(TERM_BYTES);
                double probability = variables.allOf(working).up() * probability(product);
                terms.add(new Term(path, variables.elementsOf(up), broken, probability));
            }
        }
        return terms;
    }

    /**
     * The event that the first paths all fail while these variables are up. Each path is reduced to its other
     * variables, and supersets are dropped.
     */
    private NoneWorks earlierPathsFail(int count, BitSet working) {
        List<BitSet> rests = new ArrayList<>();
        for (BitSet path : variables.paths().subList(0, count)) {
            rests.add(NoneWorks.without(path, working));
        }
        rests.sort(SMALLEST_FIRST);
        List<BitSet> minimal = new ArrayList<>();
        BitSet scratch = new BitSet();
        for (BitSet rest : rests) {
            meter.check();
            boolean redundant = false;
            for (int i = 0; i < minimal.size() && !redundant; i++) {
                redundant = NoneWorks.contains(rest, minimal.get(i), scratch);
            }
            if (!redundant) {
                minimal.add(rest);
            }
        }
        return new NoneWorks(minimal, meter);
    }

    private double probability(NoneWorks.Product product) {
        double probability = variables.allOf(product.up()).up();
        for (BitSet broken : product.broken()) {
            probability *= variables.allOf(broken).down();
        }
        return probability;
    }
}
