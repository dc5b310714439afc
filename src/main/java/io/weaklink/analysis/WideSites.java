package io.weaklink.analysis;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.SiteEvaluator;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Solution;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.approx.SiteBounds;
import io.weaklink.engine.approx.SiteSampling;
import io.weaklink.engine.protection.SingleFailures;
import io.weaklink.engine.protection.SiteCuts;
import io.weaklink.network.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** All sites of a network that is too wide to sweep: samples that they share, then bounds in the time that is left. */
final class WideSites {
    // Shares of the time that is left. The rest is for starting Java, reading the file and writing the result.
    private static final double SHARE_OF_SAMPLES = 0.65;
    private static final double SHARE_OF_BOUNDS = 0.75;

    /** Sampling ends once the interval of the users cut off is this narrow, as a share of them. */
    private static final double NARROW = 0.012;

    /** Enough to tell which sites are near the usual requirement of 0.995. */
    private static final int FEWEST_SAMPLES = 50_000;

    private final Model model;
    private final Settings settings;
    private final SiteProblem problem;
    private final Users users;
    private final SiteResults results;

    WideSites(Model model, Settings settings, SiteProblem problem, Users users, SiteResults results) {
        this.model = model;
        this.settings = settings;
        this.problem = problem;
        this.users = users;
        this.results = results;
    }

    SitesQuestion.Found answer(
            List<Direction> directions, SiteCuts cuts, BitSet guessed, Meter meter, List<String> warnings) {
        SiteSampling samples = new SiteSampling(problem, users.at, settings.seed(), meter);
        SiteBounds bounds = new SiteBounds(problem, cuts.likeliest, allowances(directions), meter);
        if (settings.samples() > 0) {
            // The bounds that the clock decides are left out, so that a run can be repeated.
            samples.draw(settings.samples(), () -> false, meter.share(SHARE_OF_BOUNDS));
            if (samples.samples() < settings.samples()) {
                warnings.add("Time ran out before the sampling was complete, so another run may give other figures.");
            }
        } else {
            samples.draw(Long.MAX_VALUE, () -> areEnough(samples), meter.share(SHARE_OF_SAMPLES));
            bounds.tighten(
                    users.sites.stream().mapToInt(model.numbering::of).toArray(),
                    settings.seed(),
                    meter.share(SHARE_OF_BOUNDS));
        }
        SiteEvaluator.Reading reading = samples.reading();
        List<Reliability> found = new ArrayList<>();
        for (Direction direction : directions) {
            int node = model.numbering.of(direction.from());
            Solution solution = results.canBeServed(node)
                    ? bounds.around(node, reading.unreliability()[node], samples.interval(node))
                    : Solution.exactly(UpDown.NEVER);
            found.add(results.of(
                    direction,
                    node,
                    new SolverSelector.Found(SolverSelector.inexact(settings.method()), solution),
                    Optional.empty()));
        }
        boolean[] needsGuess = new SingleFailures(problem, meter.untimed()).dependOn(guessed::get);
        return new SitesQuestion.Found(
                found,
                reading.birnbaum(),
                node -> needsGuess[node]
                        || IntStream.concat(IntStream.of(cuts.likeliest[node]), linksOf(node))
                                .anyMatch(guessed::get),
                Optional.of(estimate(samples.intervalOfUsers(), found)),
                false);
    }

    private IntStream linksOf(int node) {
        Topology topology = problem.topology;
        return IntStream.range(0, topology.degree(node)).map(i -> topology.linkElement(topology.arc(node, i) >> 1));
    }

    private double[] allowances(List<Direction> directions) {
        double[] allowed = new double[users.at.length];
        Arrays.fill(allowed, Double.NaN);
        for (Direction direction : directions) {
            direction
                    .requirement()
                    .ifPresent(required -> allowed[model.numbering.of(direction.from())] = required.complement());
        }
        return allowed;
    }

    private static boolean areEnough(SiteSampling samples) {
        Solution.Interval interval = samples.intervalOfUsers();
        return samples.samples() >= FEWEST_SAMPLES && interval.upper() - interval.lower() <= NARROW * interval.lower();
    }

    /** The samples' interval, within the bounds, and holding the sum of the sites' own figures. */
    private Estimate estimate(Solution.Interval sampled, List<Reliability> found) {
        double best = 0;
        double lower = 0;
        double upper = 0;
        for (Reliability result : found) {
            double weight = users.at[model.numbering.of(result.direction().from())];
            best += weight * result.unreliability();
            lower += weight * result.bounds().lower();
            upper += weight * result.bounds().upper();
        }
        return new Estimate(
                Math.min(best, Math.max(lower, sampled.lower())),
                Math.max(best, Math.min(upper, sampled.upper())),
                sampled.confidence(),
                sampled.samples(),
                settings.seed());
    }
}
