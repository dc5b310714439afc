package io.weaklink.render;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Reliability;
import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Findings} for a direction in three stages, the most wanted first. Without the ranking there is
 * nothing to report, so a limit there throws; a later one only leaves a problem in the findings.
 */
public final class Survey {
    private static final int PATHS_LISTED = 50;
    private static final int LARGEST_CUT = 3;

    private final Analyzer analyzer;
    private final Direction direction;
    private Findings findings;

    public Survey(Analyzer analyzer, Direction direction) {
        this.analyzer = analyzer;
        this.direction = direction;
        findings = Findings.none(analyzer.network(), direction).with(analyzer);
    }

    /** The direction with these elements down as well as its own. */
    public static Direction under(Direction direction, List<Element> failed) {
        Set<Element> down = new LinkedHashSet<>(direction.down());
        down.addAll(failed);
        return direction.whileDown(List.copyOf(down));
    }

    /**
     * The result, the weak links and the best path.
     *
     * @param known the direction's reliability with nothing down, if the caller has it
     */
    public Findings rank(@Nullable Reliability known) {
        findings = findings.with(analyzer.rank(direction), before(known));
        return direction.needsAll()
                ? findings
                : attempt(
                        "No paths. ",
                        () -> findings.with(analyzer.withMaxPaths(1).paths(direction)));
    }

    public Findings listPaths() {
        return findings.paths() == null
                ? findings
                : attempt(
                        "Few paths. ",
                        () -> findings.with(analyzer.withMaxPaths(PATHS_LISTED).paths(direction)));
    }

    public Findings listCuts() {
        return attempt("No cuts. ", () -> findings.with(analyzer.cuts(direction, LARGEST_CUT)));
    }

    private @Nullable Reliability before(@Nullable Reliability known) {
        if (direction.down().isEmpty()) {
            return null;
        }
        // Its progress is not shown, since the user would take those bounds for the what-if's.
        return known != null ? known : analyzer.withProgress(unheard -> {}).reliability(direction.whileDown(List.of()));
    }

    private Findings attempt(String consequence, Supplier<Findings> stage) {
        try {
            findings = stage.get();
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            findings = findings.withProblem(consequence + e.getMessage() + ".");
        }
        return findings;
    }
}
