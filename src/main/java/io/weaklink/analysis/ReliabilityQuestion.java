package io.weaklink.analysis;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.Meter;
import io.weaklink.engine.DisjointProducts;
import io.weaklink.engine.Frontier;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Odds;
import io.weaklink.engine.Problem;
import io.weaklink.engine.SharedOrder;
import io.weaklink.network.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How likely is it that one direction works? Picks the method, and gathers what goes with the answer. */
final class ReliabilityQuestion {
    private static final int MOST_PATHS_IN_AUTO = 64;

    /** A few paths can still make many terms, and the sweep is then the quicker way. */
    private static final long MOST_TERMS_IN_AUTO = 100_000;

    final Problem problem;
    final Meter meter;

    private final Model model;
    private final Settings settings;
    private final Direction direction;
    private final PathCensus census;
    private final List<String> warnings = new ArrayList<>();

    ReliabilityQuestion(Model model, Settings settings, Direction direction) {
        this.model = model;
        this.settings = settings;
        this.direction = direction;
        meter = settings.budget().start();
        problem = model.problem(direction);
        census = new PathCensus(model, direction, problem, meter);
    }

    /** With a shared order the sweep costs less than listing the paths, so {@code auto} goes straight to it. */
    Reliability answer(@Nullable SharedOrder order) {
        Odds byPaths = settings.method() == Method.PATHS || order == null ? byPaths() : null;
        boolean hasRates = Outages.areKnown(model, problem.chances());
        if (byPaths != null && !hasRates) {
            return result(byPaths, Method.PATHS, null);
        }
        Frontier frontier = Frontier.of(problem, order, meter);
        Odds odds = byPaths == null ? frontier.reliability() : byPaths;
        return result(odds, byPaths == null ? Method.FRONTIER : Method.PATHS, hasRates ? importance(frontier) : null);
    }

    boolean isReachable() {
        return !census.hasAtMost(0);
    }

    private @Nullable Odds byPaths() {
        if (settings.method() == Method.PATHS) {
            census.requireAtMost(settings.maxPaths());
            return new DisjointProducts(problem, census.all(), meter).sum(Long.MAX_VALUE);
        }
        return settings.method() == Method.AUTO && census.hasAtMost(MOST_PATHS_IN_AUTO)
                ? new DisjointProducts(problem, census.all(), meter).sum(MOST_TERMS_IN_AUTO)
                : null;
    }

    /** It takes far more memory than the reliability, which must not be lost for the sake of it. */
    private @Nullable Importance importance(Frontier frontier) {
        try {
            return frontier.importance();
        } catch (LimitException | OutOfMemoryError e) {
            if (e instanceof LimitException limit && limit.limit() == LimitException.Limit.CANCELLED) {
                throw limit;
            }
            warnings.add("The outages a year from " + direction + " are left out, for lack of time or memory.");
            return null;
        }
    }

    Reliability result(Odds odds, Method method, @Nullable Importance importance) {
        Optional<Outages> outages = importance != null && Outages.areKnown(model, problem.chances())
                ? Optional.of(Outages.of(model, problem.chances(), importance))
                : Optional.empty();
        Reliability.PathFacts facts = census.facts(settings.maxPaths(), warnings);
        return new Reliability(model, direction, Model.probability(odds), method, facts, outages, warnings);
    }
}
