package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Reliability;
import io.weaklink.cli.option.Setup;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.render.Findings;
import io.weaklink.render.Summary;
import io.weaklink.render.Survey;
import io.weaklink.render.Words;
import java.util.List;
import java.util.Objects;

/**
 * The direction that a picture or a report shows: the least reliable of those that the flags name, under their what-if.
 *
 * @param all the result of each, the worst first; empty if only one was named
 */
record Weakest(Direction direction, List<Reliability> all) {
    static Weakest of(Job job, Analyzer analyzer) {
        List<Direction> named = job.directions().named();
        List<Element> down = Setup.down(job.flags, job.network());
        List<Direction> directions =
                named.stream().map(direction -> Survey.under(direction, down)).toList();
        List<Reliability> all = directions.size() > 1 ? analyzer.reliabilities(directions) : List.of();
        return new Weakest(all.isEmpty() ? directions.get(0) : all.get(0).direction(), all);
    }

    void announce(Findings findings, Job job) {
        job.out.line("Wrote " + job.flags.output() + ": " + direction
                + (all.isEmpty() ? "" : ", the weakest of " + Words.count(all.size(), "direction")) + ".");
        job.out.line(Summary.line(Objects.requireNonNull(findings.ranking()).reliability()));
    }
}
