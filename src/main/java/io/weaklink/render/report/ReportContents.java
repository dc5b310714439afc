package io.weaklink.render.report;

import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Planner;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.network.NetworkException;
import io.weaklink.render.Findings;
import io.weaklink.render.layout.Layout;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a report shows, worked out before any of it is written.
 *
 * @param name what to call the network
 * @param findings of the direction that the report is about, with a ranking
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
        Reliability shown = Objects.requireNonNull(findings.ranking()).reliability();
        // A direction of the user's own, even one that differs only in its requirement, gets a plan of its own.
        List<Reliability> planned =
                all.stream().anyMatch(other -> other.direction().equals(shown.direction())) ? all : List.of(shown);
        Plan plan = null;
        String whyNoPlan = "";
        try {
            if (!Reliability.allMeet(planned)) {
                plan = Planner.of(
                                Objects.requireNonNull(findings.analyzer()),
                                planned.stream().map(Reliability::direction).toList())
                        .cheapest();
            }
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            whyNoPlan = e.getMessage() + ".";
        } catch (NetworkException e) {
            whyNoPlan = "No plan: " + e.getMessage();
        }
        return new ReportContents(name, findings, layout, all, plan, whyNoPlan);
    }

    Ranking ranking() {
        return Objects.requireNonNull(findings.ranking());
    }

    public boolean meetsRequirements() {
        return Reliability.allMeet(List.of(ranking().reliability())) && Reliability.allMeet(all);
    }
}
