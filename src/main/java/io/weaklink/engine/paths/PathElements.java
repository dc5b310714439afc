package io.weaklink.engine.paths;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;

/** Lists what must be up for a path to work: its nodes, its links and their groups, each once. */
public final class PathElements {
    private final Problem problem;
    private final Topology topology;

    /** For each element, the last listing that held it. */
    private final int[] listedIn;

    private final IntList elements = new IntList();
    private int listing;

    public PathElements(Problem problem) {
        this.problem = problem;
        this.topology = problem.topology();
        listedIn = new int[topology.elementCount()];
    }

    /** In the order in which the path meets them. */
    public int[] of(int[] arcs) {
        startAtSource();
        addAlong(arcs);
        return elements.toArray();
    }

    /** What every path needs: the source, the target if there is only one, and their groups. */
    int[] ofTerminals() {
        startAtTerminals();
        return elements.toArray();
    }

    /** The path's elements other than {@link #ofTerminals}. */
    int[] betweenTerminals(int[] arcs) {
        startAtTerminals();
        elements.clear();
        addAlong(arcs);
        return elements.toArray();
    }

    private void startAtSource() {
        listing++;
        elements.clear();
        add(problem.source());
    }

    private void startAtTerminals() {
        startAtSource();
        if (problem.targets().length == 1) {
            add(problem.targets()[0]);
        }
    }

    private void addAlong(int[] arcs) {
        for (int arc : arcs) {
            add(topology.linkElement(arc / 2));
            add(topology.head(arc));
        }
    }

    private void add(int element) {
        addOnce(element);
        for (int group : topology.groupsOf(element)) {
            addOnce(topology.groupElement(group));
        }
    }

    private void addOnce(int element) {
        if (listedIn[element] != listing) {
            listedIn[element] = listing;
            elements.add(element);
        }
    }
}
