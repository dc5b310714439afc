package io.weaklink.engine;

/** Lists what must be up for a path to work: its nodes, its links and their groups, each once. */
public final class PathElements {
    private final Problem problem;
    private final Topology topology;

    /** For each element, the last listing that held it. */
    private final int[] listedIn;

    private int listing;

    public PathElements(Problem problem) {
        this.problem = problem;
        this.topology = problem.topology();
        listedIn = new int[topology.elementCount()];
    }

    /** In the order in which the path meets them. */
    public int[] of(int[] arcs) {
        IntList elements = new IntList();
        listing++;
        add(problem.source(), elements);
        addAlong(arcs, elements);
        return elements.toArray();
    }

    /** What every path needs: the source, the target if there is only one, and their groups. */
    int[] ofTerminals() {
        IntList elements = new IntList();
        listing++;
        add(problem.source(), elements);
        if (problem.targets().length == 1) {
            add(problem.targets()[0], elements);
        }
        return elements.toArray();
    }

    /** The path's elements other than {@link #ofTerminals}. */
    int[] betweenTerminals(int[] arcs) {
        ofTerminals();
        IntList elements = new IntList();
        addAlong(arcs, elements);
        return elements.toArray();
    }

    private void addAlong(int[] arcs, IntList elements) {
        for (int arc : arcs) {
            add(topology.linkElement(arc / 2), elements);
            add(topology.head(arc), elements);
        }
    }

    private void add(int element, IntList elements) {
        addOnce(element, elements);
        for (int group : topology.groupsOf(element)) {
            addOnce(topology.groupElement(group), elements);
        }
    }

    private void addOnce(int element, IntList elements) {
        if (listedIn[element] != listing) {
            listedIn[element] = listing;
            elements.add(element);
        }
    }
}
