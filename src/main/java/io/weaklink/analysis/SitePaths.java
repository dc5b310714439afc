package io.weaklink.analysis;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Topology;
import io.weaklink.engine.paths.DisjointPaths;
import io.weaklink.engine.paths.JunctionPaths;
import io.weaklink.engine.paths.ManyPaths;
import io.weaklink.engine.protection.SingleFailures;
import io.weaklink.network.Direction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the paths of each site's direction say. They are counted only when asked for, and only if they could be within
 * the limit, since counting would take far longer than the pass for all sites.
 */
final class SitePaths {
    private final Model model;
    private final Settings settings;
    private final SiteProblem problem;
    private final JunctionPaths junctions;
    private @Nullable BitSet withManyPaths;

    /** For each node, whether one link or inner node is on all its paths. */
    private boolean @Nullable [] hasBottleneck;

    /** The paths between junctions may be shared by problems with the same figures. */
    SitePaths(Model model, Settings settings, SiteProblem problem, JunctionPaths junctions) {
        this.model = model;
        this.settings = settings;
        this.problem = problem;
        this.junctions = junctions;
    }

    /** Of a direction between the node and the centres, whichever way it leads. */
    Supplier<Reliability.PathFacts> of(Direction direction, int node) {
        return new Supplier<>() {
            private Reliability.@Nullable PathFacts facts;

            @Override
            public Reliability.PathFacts get() {
                synchronized (SitePaths.this) {
                    facts = facts != null ? facts : count(direction, node, Meter.start(settings.budget()));
                    return facts;
                }
            }
        };
    }

    private Reliability.PathFacts count(Direction direction, int node, Meter meter) {
        if (!hasManyPaths(node, meter)) {
            return new PathCensus(model, direction, model.problem(direction), meter)
                    .facts(settings.maxPaths(), new ArrayList<>());
        }
        return new Reliability.PathFacts(
                new Connectivity(independentPaths(node, meter.untimed()), settings.maxPaths(), false),
                Optional.empty(),
                Optional.empty());
    }

    private boolean hasManyPaths(int node, Meter meter) {
        if (withManyPaths == null) {
            withManyPaths = ManyPaths.above(settings.maxPaths(), problem);
        }
        try {
            return withManyPaths.get(node)
                    || (problem.centres.length == 1 && junctions.areMany(problem.centres[0], node, meter));
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            return false;
        }
    }

    /** By Menger's theorem there are at least two unless there is a bottleneck, so few sites need a flow. */
    private int independentPaths(int node, Meter meter) {
        Topology topology = problem.topology;
        if (hasBottleneck == null) {
            SingleFailures singles = new SingleFailures(problem, meter);
            hasBottleneck =
                    singles.dependOn(element -> element < topology.groupElement(0) && !singles.tree.isCentre(element));
        }
        if (hasBottleneck[node]) {
            return 1;
        }
        boolean twoAtMost =
                topology.degree(node) == 2 || (problem.centres.length == 1 && topology.degree(problem.centres[0]) == 2);
        return twoAtMost ? 2 : DisjointPaths.count(problem.of(node), meter);
    }
}
