package io.weaklink.engine.protection;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.SiteProblem;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Each site's failures to cut, and its likeliest cut. All cuts of one or two elements are found for all sites together,
 * by a search of the {@link ServiceTree} without each element in turn. Only a site whose likeliest cut could be larger
 * needs a {@link LightestCut} of its own.
 */
public final class SiteCuts {
    /** The failures to cut that stand for this many or more. */
    public static final int MANY = 3;

    private static final int NONE = -1;

    /** For each node, the fewest failures that leave it unserved, itself and the centres aside. Each copy is one. */
    public final int[] failuresToCut;

    /** For each node, the elements in ascending order; none if it is never served, or never cut off. */
    public final int[][] likeliest;

    private final SiteProblem problem;
    private final ServiceTree tree;
    private final int[] served;
    private final int[] copies;

    /** For each element, minus the logarithm of its unavailability, so that the likeliest cut is the lightest. */
    private final double[] weights;

    private final double[] lightest;

    // For each node in the last search: of the elements that it needs, the lightest and the fewest copies.
    private final int[] lightestNeeded;
    private final int[] fewestNeeded;

    private boolean complete;

    /** The cuts of one element are found whatever the time. */
    public SiteCuts(SiteProblem problem, int[] copies, Meter meter) {
        this.problem = problem;
        this.copies = copies;
        tree = new ServiceTree(problem);
        served = IntStream.range(0, tree.size()).map(tree::node).toArray();
        weights = new double[copies.length];
        Arrays.setAll(weights, element -> -Math.log(problem.probabilities.down(element)));
        int count = problem.topology.nodeCount();
        failuresToCut = new int[count];
        likeliest = new int[count][0];
        lightest = new double[count];
        lightestNeeded = new int[count];
        fewestNeeded = new int[count];
        Arrays.fill(lightest, Double.POSITIVE_INFINITY);
        IntStream.of(served).forEach(node -> failuresToCut[node] = MANY);
        int[] onTheTree = elementsOnTheTree();
        int[] groups = IntStream.range(problem.topology.groupElement(0), copies.length)
                .filter(group -> !tree.isDown(group))
                .toArray();
        searchWithout(meter.untimed());
        for (int group : groups) {
            searchWithout(meter.untimed(), group);
        }
        IntStream.of(served).forEach(node -> offer(node, weights[node], NONE, node));
        try {
            findPairs(onTheTree, groups, meter);
            findLarger(meter);
            complete = true;
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
        }
    }

    /** False if the time ran out. A site may then have a likelier cut, and fewer failures to cut unless it has one. */
    public boolean isComplete() {
        return complete;
    }

    /** A cut has an element on the tree's path to its site, and a link that is a cut alone is in no larger one. */
    private int[] elementsOnTheTree() {
        IntList elements = new IntList();
        for (int node : served) {
            if (tree.parent(node) >= 0 && !tree.needsLink(node)) {
                elements.add(tree.link(node));
                elements.add(node);
                elements.add(tree.parent(node));
            }
        }
        return elements.toSortedSet();
    }

    private void findPairs(int[] onTheTree, int[] groups, Meter meter) {
        for (int element : onTheTree) {
            searchWithout(meter, element);
        }
        for (int one = 0; one < groups.length; one++) {
            for (int other = 0; other < one; other++) {
                searchWithout(meter, groups[other], groups[one]);
            }
        }
    }

    /** Offers these elements as a cut of each site that they cut off, and to the others with one element more. */
    private void searchWithout(Meter meter, int... elements) {
        meter.check();
        double weight = 0;
        int failures = 0;
        for (int element : elements) {
            tree.set(element, true);
            weight += weights[element];
            failures += failuresOf(element);
        }
        tree.search();
        int first = elements.length == 0 ? NONE : elements[0];
        for (int i = 0; i < served.length && tree.size() < served.length; i++) {
            int node = served[i];
            if (!tree.isServed(node) && node != first) {
                failuresToCut[node] = Math.min(failuresToCut[node], failures);
                offer(node, weight, elements.length > 1 ? elements[1] : NONE, first);
            }
        }
        for (int place = 0; place < tree.size() && elements.length < 2; place++) {
            int node = tree.node(place);
            noteWhatIsNeeded(node);
            failuresToCut[node] = Math.min(failuresToCut[node], failures + fewestNeeded[node]);
            if (lightestNeeded[node] != NONE) {
                offer(node, weight + weights[lightestNeeded[node]], first, lightestNeeded[node]);
            }
        }
        for (int element : elements) {
            tree.set(element, false);
        }
    }

    private int failuresOf(int element) {
        return tree.isCentre(element) ? MANY : Math.min(MANY, copies[element]);
    }

    private void noteWhatIsNeeded(int node) {
        int parent = tree.parent(node);
        lightestNeeded[node] = parent < 0 ? NONE : lightestNeeded[parent];
        fewestNeeded[node] = parent < 0 ? MANY : fewestNeeded[parent];
        if (tree.needsParent(node)) {
            need(node, parent);
        }
        if (tree.needsLink(node)) {
            need(node, tree.link(node));
        }
    }

    /** Of equally light elements, the one nearest to the site is kept. */
    private void need(int node, int element) {
        fewestNeeded[node] = Math.min(fewestNeeded[node], failuresOf(element));
        if (lightestNeeded[node] == NONE || weights[element] <= weights[lightestNeeded[node]]) {
            lightestNeeded[node] = element;
        }
    }

    private void offer(int node, double weight, int oneOrNone, int other) {
        if (weight < lightest[node]) {
            lightest[node] = weight;
            likeliest[node] = oneOrNone == NONE
                    ? new int[] {other}
                    : new int[] {Math.min(oneOrNone, other), Math.max(oneOrNone, other)};
        }
    }

    private void findLarger(Meter meter) {
        double lightestOfThree = DoubleStream.of(weights)
                .filter(weight -> weight > 0)
                .sorted()
                .limit(MANY)
                .sum();
        LightestCut search = null;
        for (int node : served) {
            if (lightest[node] > lightestOfThree) {
                search = search != null ? search : new LightestCut(problem, weights, meter);
                int[] cut = search.lighterThan(lightest[node], node);
                likeliest[node] = cut.length > 0 ? cut : likeliest[node];
            }
        }
    }
}
