package io.weaklink.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Scenario;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import io.weaklink.testing.PlainGreedy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Plans that cut Q to a hundredth, against {@code analyze} for their time and against plain greedy for their cost. */
record PlanSection(Weaklink weaklink, Path corpus) {
    void print() throws IOException, InterruptedException {
        Markdown.header(
                "Network", "`plan`", "`analyze`", "Ratio", "Cost", "Proven", "Costs at least", "Plain greedy's cost");
        row(new Case("germany50", corpus.resolve("large/germany50.graphml"), "34", "38", 0.99, 0.999, "2g"));
        row(new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "299", "619", 0.99, 0.999, "2g"));
    }

    private void row(Case question) throws IOException, InterruptedException {
        Network network = question.network();
        Scenario scenario = Networks.uniform(question.links(), question.nodes());
        Direction direction = network.direction(question.from(), question.to());
        Probability target = Probability.of(
                        Analyzer.of(network, scenario).reliability(direction).unreliability() / 100)
                .not();
        List<Run> runs = weaklink.medians(List.of(
                weaklink.command(question, "plan", "--target", target.toString()),
                weaklink.command(question, "analyze")));
        JsonNode plan = Weaklink.json(runs.get(0));
        Markdown.row(
                question.name(),
                runs.get(0).toString(),
                runs.get(1).toString(),
                Markdown.ratio(runs.get(0).seconds(), runs.get(1)),
                Markdown.format("%.0f", plan.get("cost").asDouble()),
                plan.get("optimal").asBoolean() ? "yes" : "no",
                Markdown.format("%.0f", plan.get("costAtLeast").asDouble()),
                Markdown.format("%.0f", PlainGreedy.cost(network, scenario, direction.requiring(target))));
    }
}
