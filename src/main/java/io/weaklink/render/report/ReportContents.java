package io.weaklink.render.report;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Planner;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Sites;
import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.network.NetworkException;
import io.weaklink.render.Findings;
import io.weaklink.render.layout.Layout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a report shows, worked out before any of it is written.
 *
 * @param name what to call the network
 * @param findings of the direction or the sites that the report is about, with their result
 * @param all the directions that were asked about, the worst first, if there are several
 * @param plan null if every requirement is met, or if there is a reason {@code whyNoPlan}
 */
public record ReportContents(
        String name,
        Findings findings,
        Layout layout,
        List<Reliability> all,
        @Nullable Plan plan,
        String whyNoPlan) {
    /** Plans the cheapest copies if a requirement is not met, which may take as long as the analyzer's time limit. */
    public static ReportContents gather(String name, Findings findings, Layout layout, List<Reliability> all) {
        Plan plan = null;
        String whyNoPlan = "";
        try {
            plan = planner(findings, all).map(Planner::cheapest).orElse(null);
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            whyNoPlan = e.getMessage() + ".";
        } catch (NetworkException e) {
            whyNoPlan = "No plan: " + e.getMessage();
        }
        return new ReportContents(name, findings, layout, all, plan, whyNoPlan);
    }

    /** Empty if every requirement is met. */
    private static Optional<Planner> planner(Findings findings, List<Reliability> all) {
        Analyzer analyzer = Objects.requireNonNull(findings.analyzer());
        List<Reliability> shown = results(findings);
        if (findings.isForAllSites()) {
            return findings.sites()
                    .filter(sites -> !Reliability.allMeet(shown))
                    .map(sites -> Planner.of(analyzer, sites.centres()));
        }
        // A direction of the user's own, even one that differs only in its requirement, gets a plan of its own.
        List<Reliability> planned =
                all.stream().anyMatch(other -> other.direction().equals(findings.direction())) ? all : shown;
        return Reliability.allMeet(planned)
                ? Optional.empty()
                : Optional.of(Planner.of(
                        analyzer, planned.stream().map(Reliability::direction).toList()));
    }

    private static List<Reliability> results(Findings findings) {
        return findings.sites()
                .map(Sites::reliabilities)
                .orElseGet(
                        () -> List.of(Objects.requireNonNull(findings.ranking()).reliability()));
    }

    public boolean meetsRequirements() {
        return Reliability.allMeet(results(findings)) && Reliability.allMeet(all);
    }
}
