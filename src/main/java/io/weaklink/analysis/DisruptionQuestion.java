package io.weaklink.analysis;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.protection.Overlaps;
import io.weaklink.engine.protection.SingleFailures;
import io.weaklink.network.Centres;
import io.weaklink.network.Node;
import io.weaklink.network.Work;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Who is cut off, or left unprotected, when these elements are down? It needs no probabilities. */
final class DisruptionQuestion {
    private final Model model;
    private final Centres centres;
    private final Users users;
    private final Meter meter;
    private final boolean[] isSite;

    DisruptionQuestion(Model model, Settings settings, Centres centres) {
        this.model = model;
        this.centres = centres;
        users = new Users(model, centres);
        meter = Meter.start(settings.budget());
        isSite = new boolean[users.at.length];
        users.sites.forEach(site -> isSite[model.numbering.of(site)] = true);
    }

    /** Of the centres' what-if. */
    Disruption disruption() {
        SingleFailures before = new SingleFailures(model.problem(centres.whileDown(List.of())), meter);
        SingleFailures after = new SingleFailures(model.problem(centres), meter);
        int[] copies = model.copies();
        IntPredicate isOneFailure = element -> copies[element] == 1 && !before.tree.isCentre(element);
        boolean[] exposedBefore = before.dependOn(isOneFailure);
        boolean[] exposedAfter = after.dependOn(isOneFailure);
        int[] cutOff = sitesWhere(node -> before.tree.isServed(node) && !after.tree.isServed(node));
        int[] unprotected = sitesWhere(node -> exposedAfter[node] && !exposedBefore[node]);
        IntPredicate isOneCentre = element -> copies[element] == 1 && before.tree.isCentre(element);
        boolean[] hadOneCentre = before.dependOn(isOneCentre);
        boolean[] hasOneCentre = after.dependOn(isOneCentre);
        return new Results.Lost(
                centres,
                nodes(cutOff),
                nodes(unprotected),
                nodes(sitesWhere(node -> hasOneCentre[node] && !hadOneCentre[node])),
                users.of(cutOff),
                users.of(unprotected),
                users.areGiven,
                List.copyOf(users.statements),
                List.copyOf(users.warnings));
    }

    /** Every element that is not down already, those that cut off the most users first. */
    List<SingleFailure> singleFailures() {
        SingleFailures singles = new SingleFailures(model.problem(centres), meter);
        List<SingleFailure> failures = new ArrayList<>();
        for (int element = 0; element < model.numbering.topology().elementCount(); element++) {
            meter.check();
            if (!singles.tree.isDown(element)) {
                int[] cutOff = IntStream.of(singles.cutOffBy(element))
                        .filter(node -> isSite[node])
                        .toArray();
                failures.add(new SingleFailure(model.numbering.element(element), nodes(cutOff), users.of(cutOff)));
            }
        }
        failures.sort(Comparator.comparingDouble((SingleFailure failure) -> -failure.usersLost())
                .thenComparingInt(failure -> -failure.cutOff().size()));
        return List.copyOf(failures);
    }

    /** In the order of their starts. */
    List<Clash> clashes(List<Work> works) {
        List<int[]> elements = works.stream()
                .map(work ->
                        work.elements().stream().mapToInt(model.numbering::of).toArray())
                .toList();
        long[] starts = works.stream()
                .mapToLong(work -> work.start().toEpochSecond(ZoneOffset.UTC))
                .toArray();
        long[] ends = works.stream()
                .mapToLong(work -> work.end().toEpochSecond(ZoneOffset.UTC))
                .toArray();
        List<Clash> clashes = new ArrayList<>();
        new Overlaps(model.problem(centres), isSite, elements, meter)
                .find(starts, ends)
                .forEach((indices, sites) -> {
                    List<Work> together = indices.stream().mapToObj(works::get).toList();
                    int[] cutOff = sites.stream().toArray();
                    clashes.add(new Clash(
                            together,
                            together.stream()
                                    .map(Work::start)
                                    .max(Comparator.naturalOrder())
                                    .orElseThrow(),
                            together.stream()
                                    .map(Work::end)
                                    .min(Comparator.naturalOrder())
                                    .orElseThrow(),
                            nodes(cutOff),
                            users.of(cutOff)));
                });
        clashes.sort(Comparator.comparing(Clash::start));
        return List.copyOf(clashes);
    }

    private int[] sitesWhere(IntPredicate wanted) {
        return IntStream.range(0, isSite.length)
                .filter(node -> isSite[node] && wanted.test(node))
                .toArray();
    }

    private List<Node> nodes(int[] numbers) {
        List<Integer> sorted = new ArrayList<>(numbers.length);
        for (int number : numbers) {
            sorted.add(number);
        }
        sorted.sort((one, other) ->
                users.at[one] == users.at[other] ? one - other : Double.compare(users.at[other], users.at[one]));
        return sorted.stream()
                .map(number -> (Node) model.numbering.element(number))
                .toList();
    }
}
