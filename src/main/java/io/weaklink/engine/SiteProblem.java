package io.weaklink.engine;

import java.util.stream.IntStream;

/** The question for all sites at once: how likely is each node to be up and to reach at least one centre? */
public final class SiteProblem {
    public final Topology topology;
    public final ElementProbabilities probabilities;
    public final int[] centres;

    public SiteProblem(Topology topology, ElementProbabilities probabilities, int[] centres) {
        this.topology = topology;
        this.probabilities = probabilities;
        this.centres = centres;
    }

    public SiteProblem with(ElementProbabilities other) {
        return new SiteProblem(topology, other, centres);
    }

    /** The same question of one site alone. */
    public Problem of(int site) {
        return new Problem(topology, probabilities, site, centres);
    }

    public boolean[] centreFlags() {

        boolean[] flags = new boolean[topology.nodeCount()];
        for (int node : centres) {
            flags[node] = true;
        }
        return flags;
    }

    public boolean isCentre(int node) {
        return IntStream.of(centres).anyMatch(centre -> centre == node);
    }
}
