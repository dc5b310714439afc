package io.weaklink.desktop;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Reliability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.render.Findings;
import io.weaklink.render.Survey;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the findings in step with the network and the question. Between a change and its answer they are empty. */
final class Analyst {
    /** Beyond this, the saved directions are listed without their verdicts. */
    private static final int MOST_DIRECTIONS_JUDGED = 500;

    private final Function<Network, Analyzer> analyzers;
    private final Runnable changed;
    private final Consumer<Direction> suggest;
    private final Worker worker;
    private Findings findings;
    private List<Reliability> saved = List.of();
    private @Nullable Reliability baseline;
    private boolean stopped;

    /** The weakest saved direction is suggested whenever none is chosen. */
    Analyst(Network network, Function<Network, Analyzer> analyzers, Runnable changed, Consumer<Direction> suggest) {
        this.analyzers = analyzers;
        this.changed = changed;
        this.suggest = suggest;
        findings = Findings.none(network, null);
        worker = new Worker(changed, this::addProblem);
    }

    private void addProblem(String problem) {
        findings = findings.withProblem(problem);
    }

    Findings findings() {
        return findings;
    }

    /** The saved directions under the what-if, the worst first; empty until they are known. */
    List<Reliability> savedDirections() {
        return saved;
    }

    Optional<String> activity() {
        return worker.activity();
    }

    boolean wasStopped() {
        return stopped;
    }

    void stop() {
        if (worker.activity().isPresent()) {
            worker.cancel();
            stopped = true;
            changed.run();
        }
    }

    void ask(Network network, Question question) {
        Analyzer known = network.equals(findings.network()) ? findings.analyzer() : null;
        Direction direction = question.direction();
        Findings empty = Findings.none(network, direction);
        findings = known == null ? empty : empty.with(known);
        saved = List.of();
        stopped = false;
        Reliability before = baselineOf(direction);
        worker.start("Calculating…", publisher -> {
            Analyzer analyzer = known == null ? analyzers.apply(network) : known;
            if (known == null) {
                publish(empty.with(analyzer), publisher);
            }
            if (direction != null) {
                Survey survey = new Survey(analyzer, direction);
                publish(survey.rank(before), publisher);
                survey.listPaths();
                publish(survey.listCuts(), publisher);
            }
            judgeSaved(analyzer, question, publisher);
        });
    }

    /** Nodes belong to one revision of the network, so equal ends mean equal figures too. */
    private @Nullable Reliability baselineOf(@Nullable Direction direction) {
        boolean same = baseline != null
                && direction != null
                && Question.sameEnds(baseline.direction(), direction.whileDown(List.of()))
                && baseline.direction().requirement().equals(direction.requirement());
        return same ? baseline : null;
    }

    private void publish(Findings found, Executor publisher) {
        publisher.execute(() -> {
            findings = found;
            if (found.ranking() != null) {
                baseline = found.before() != null
                        ? found.before()
                        : found.ranking().reliability();
            }
            changed.run();
        });
    }

    private void judgeSaved(Analyzer analyzer, Question question, Executor publisher) {
        List<Direction> directions = analyzer.network().directions();
        if (directions.isEmpty()) {
            return;
        }
        Direction weakest = directions.get(0);
        if (directions.size() > 1 && directions.size() <= MOST_DIRECTIONS_JUDGED) {
            List<Direction> asked = directions.stream().map(question::under).toList();
            List<Reliability> results = analyzer.reliabilities(asked);
            weakest = directions.get(asked.indexOf(results.get(0).direction()));
            publisher.execute(() -> saved = results);
        }
        if (question.chosen() == null) {
            Direction suggestion = weakest;
            publisher.execute(() -> suggest.accept(suggestion));
        }
    }
}
