package io.weaklink.analysis;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Problem;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.approx.Approximation;
import io.weaklink.engine.approx.SampledImportance;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An answer by bounds and sampling, with the importance of the elements if that was asked for. */
record Inexact(Answer answer, @Nullable Importance importance) {
    /** The bounds stop this close, times the seconds allowed: 0.01% in 30 s. Twice as close takes twice as long. */
    private static final double TOLERANCE_TIMES_SECONDS = 3e-3;

    private static final double LOOSEST = 1e-2;
    private static final double TIGHTEST = 1e-7;

    /** The rest of the time is for starting Java, reading the file and writing the result. */
    private static final double SHARE_OF_TIME = 0.93;

    private static final double SHARE_BESIDE_IMPORTANCE = 0.6;

    /** A stop during an exact try, or before the importance, finds nothing ready; this is enough for a rough answer. */
    private static final double SECONDS_AFTER_STOP = 0.5;

    /** Outages need the importance of the elements that can fail, and a ranking that of all. */
    enum Wanted {
        RELIABILITY,
        OUTAGES,
        RANKING
    }

    /** What is needed to ask; {@code seconds} is the time that the question was promised for this. */
    record Question(Problem problem, Direction direction, Settings settings, double seconds, ProgressGauge gauge) {

        Inexact answer(Wanted wanted, Meter whole, List<String> warnings) {
            boolean withImportance = wanted != Wanted.RELIABILITY;
            // Work of a fixed size is made to fit the seconds, but only the whole limit may cut it short.
            double share = settings.samples() > 0 ? 1 : seconds / Math.max(seconds, whole.secondsLeft());
            Meter meter = whole.share(SHARE_OF_TIME * share);
            Approximation.Request request = request();
            Approximation.Result result = Approximation.of(
                    problem, request, evenIfStopped(meter.share(withImportance ? SHARE_BESIDE_IMPORTANCE : 1)), gauge);
            if (result.cutShort()) {
                warnings.add("Time ran out before the sampling from " + direction
                        + " was complete, so another run may give other figures.");
            }
            Answer answer = answerOf(result, withImportance);
            if (!withImportance) {
                return new Inexact(answer, null);
            }
            SampledImportance sampled = SampledImportance.of(
                    problem, result.best(), wanted == Wanted.RANKING, request, evenIfStopped(meter));
            if (sampled.rough()) {
                warnings.add("Very few samples from " + direction + " failed, so the weak links and the outages are "
                        + "rough at best. Allow more time or samples.");
            }
            return new Inexact(answer, sampled.importance());
        }

        private static Meter evenIfStopped(Meter meter) {
            return meter.isStopped() ? meter.overtime(SECONDS_AFTER_STOP) : meter;
        }

        private Approximation.Request request() {
            Optional<Probability> requirement = direction.requirement();
            return new Approximation.Request(
                    settings.method() != Method.SAMPLING,
                    settings.method() != Method.BOUNDS,
                    settings.method() == Method.BOUNDS ? 0 : settings.samples(),
                    settings.seed(),
                    Math.max(TIGHTEST, Math.min(LOOSEST, TOLERANCE_TIMES_SECONDS / seconds)),
                    requirement.isEmpty() ? Double.NaN : requirement.get().complement());
        }

        /** A result is exact only if all that goes with it is. */
        private Answer answerOf(Approximation.Result result, boolean withImportance) {
            Method asked = settings.method();
            if (result.lower() == result.upper() && !withImportance) {
                return Answer.exactly(result.best(), asked == Method.AUTO ? Method.FRONTIER : asked);
            }
            Probability best = Model.probability(result.best());
            Bounds bounds = new Bounds(
                    Math.min(result.lower(), best.complement()), Math.max(result.upper(), best.complement()));
            Optional<Estimate> estimate = Optional.ofNullable(result.sampled())
                    .map(sampled -> new Estimate(
                            sampled.lower(),
                            sampled.upper(),
                            Approximation.CONFIDENCE,
                            sampled.samples(),
                            settings.seed()));
            return new Answer(best, asked == Method.BOUNDS ? asked : Method.SAMPLING, false, bounds, estimate);
        }
    }
}
