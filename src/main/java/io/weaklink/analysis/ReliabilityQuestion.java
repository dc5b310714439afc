package io.weaklink.analysis;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.FrontierSolver;
import io.weaklink.engine.order.SharedOrder;
import io.weaklink.engine.paths.DisjointProducts;
import io.weaklink.network.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How likely is it that one direction works? Picks the method, and gathers what goes with the answer. */
final class ReliabilityQuestion {
    private static final int MOST_PATHS_IN_AUTO = 64;

    /** A few paths can still make many terms, and the sweep is then the quicker way. */
    private static final long MOST_TERMS_IN_AUTO = 100_000;

    /** The rest of the time is kept for bounds, in case the exact try does not finish. */
    private static final double SHARE_OF_EXACT = 0.85;

    private static final double LEAST_SECONDS_FOR_PATHS = 0.2;

    /** A reliability, with the importance of every element. */
    record Ranked(Reliability reliability, Importance importance) {}

    final Problem problem;
    final Meter meter;

    private final Model model;
    private final Settings settings;
    private final Direction direction;
    private final Monitor monitor;
    private final PathCensus census;
    private final List<String> warnings = new ArrayList<>();

    ReliabilityQuestion(Model model, Settings settings, Direction direction) {
        this.model = model;
        this.settings = settings;
        this.direction = direction;
        monitor = new Monitor(settings, settings.seconds());
        meter = Meter.start(settings.budget(), monitor);
        problem = model.problem(direction);
        census = new PathCensus(model, direction, problem, meter);
    }

    Reliability answer() {
        Reliability exact = exactly(null);
        return exact == null ? inexactly(settings.seconds()) : exact;
    }

    /**
     * Null if the method is not exact, or if {@code auto} has to give up. With a shared order the sweep costs less than
     * listing the paths, so {@code auto} goes straight to it.
     */
    @Nullable
    Reliability exactly(@Nullable SharedOrder order) {
        if (!triesExact()) {
            return null;
        }
        boolean hasRates = Outages.areKnown(model, problem.probabilities());
        try {
            UpDown byPaths = settings.method() == Method.PATHS || order == null ? byPaths() : null;
            if (byPaths != null && !hasRates) {
                return result(Answer.exactly(byPaths, Method.PATHS), null, facts());
            }
            FrontierSolver frontier = FrontierSolver.of(problem, order, attempt());
            Answer answer = byPaths == null
                    ? Answer.exactly(frontier.reliability(), Method.FRONTIER)
                    : Answer.exactly(byPaths, Method.PATHS);
            return result(answer, hasRates ? importance(frontier) : null, facts());
        } catch (LimitException e) {
            rethrowUnlessAuto(e);
            return null;
        }
    }

    /** By bounds and sampling, in that many seconds or those that are left. */
    Reliability inexactly(double seconds) {
        Reliability.PathFacts facts = factsInBrief();
        Inexact found = ask(
                seconds,
                Outages.areKnown(model, problem.probabilities()) ? Inexact.Wanted.OUTAGES : Inexact.Wanted.RELIABILITY);
        return result(found.answer(), found.importance(), facts);
    }

    Ranked ranked() {
        try {
            if (triesExact()) {
                Importance importance =
                        FrontierSolver.forRanking(problem, attempt()).importance();
                Answer answer = Answer.exactly(importance.result(), Method.FRONTIER);
                return new Ranked(result(answer, importance, facts()), importance);
            }
        } catch (LimitException e) {
            rethrowUnlessAuto(e);
        }
        Reliability.PathFacts facts = factsInBrief();
        Inexact found = ask(settings.seconds(), Inexact.Wanted.RANKING);
        Importance importance = Objects.requireNonNull(found.importance());
        return new Ranked(result(found.answer(), importance, facts), importance);
    }

    boolean isReachable() {
        return census.isReachable();
    }

    private boolean triesExact() {
        return settings.method() != Method.BOUNDS && settings.method() != Method.SAMPLING;
    }

    private void rethrowUnlessAuto(LimitException stop) {
        Limits.rethrowIfCancelled(stop);
        if (settings.method() != Method.AUTO) {
            throw stop;
        }
    }

    private FrontierSolver.Attempt attempt() {
        boolean auto = settings.method() == Method.AUTO;
        return new FrontierSolver.Attempt(auto ? meter.share(SHARE_OF_EXACT) : meter, monitor.gauge, auto);
    }

    private Inexact ask(double seconds, Inexact.Wanted wanted) {
        return new Inexact.Question(problem, direction, settings, seconds, monitor.gauge)
                .answer(wanted, meter, warnings);
    }

    private @Nullable UpDown byPaths() {
        if (settings.method() == Method.PATHS) {
            census.requireAtMost(settings.maxPaths());
            return new DisjointProducts(problem, census.all(), meter).sum(Long.MAX_VALUE);
        }
        return settings.method() == Method.AUTO && !direction.needsAll() && census.hasAtMost(MOST_PATHS_IN_AUTO)
                ? new DisjointProducts(problem, census.all(), meter).sum(MOST_TERMS_IN_AUTO)
                : null;
    }

    /** It takes far more memory than the reliability, which must not be lost for the sake of it. */
    private @Nullable Importance importance(FrontierSolver frontier) {
        try {
            return frontier.importance();
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            warnings.add("The outages a year from " + direction + " are left out, for lack of time or memory.");
            return null;
        }
    }

    private Reliability.PathFacts facts() {
        return census.facts(settings.maxPaths(), warnings);
    }

    /** Counted first and on a clock of their own, since the bounds will take all the time that they can get. */
    private Reliability.PathFacts factsInBrief() {
        double seconds = Math.max(LEAST_SECONDS_FOR_PATHS, meter.isStopped() ? 0 : meter.secondsLeft() / 10);
        return new PathCensus(model, direction, problem, meter.overtime(seconds)).facts(settings.maxPaths(), warnings);
    }

    private Reliability result(Answer answer, @Nullable Importance importance, Reliability.PathFacts facts) {
        Optional<Outages> outages = importance != null && Outages.areKnown(model, problem.probabilities())
                ? Optional.of(Outages.of(model, problem.probabilities(), importance))
                : Optional.empty();
        return new Reliability(model, direction, answer, facts, outages, warnings);
    }
}
