package io.weaklink.analysis;

import io.weaklink.engine.history.Evidence;
import io.weaklink.failure.ElementModel;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Measure;
import io.weaklink.network.Attributes;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.OutageLog;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** What figures does a log give each element, and which of them should take the place of its own? */
final class FitQuestion {
    // A name with "failure", "repair" or "fit" in it would be taken for a figure that was spelled wrongly.
    static final String FAILURES = "logged_events";
    static final String UP_HOURS = "logged_hours";
    static final String REPAIRS = "logged_fixes";
    static final String POOL = "logged_pool";

    private static final List<String> COLUMNS = List.of("mtbf", "mttr", "copies", FAILURES, UP_HOURS, REPAIRS, POOL);
    private static final Evidence NONE = new Evidence(0, 0);
    private static final MathContext DIGITS = new MathContext(9);

    record Fitted(
            Element element,
            int failures,
            double downHours,
            double plannedHours,
            boolean isUnfinished,
            Fit.MeanTime mtbf,
            Fit.MeanTime mttr,
            Optional<String> pool,
            Attributes attributes,
            String origin)
            implements Fit.Entry {}

    record Result(List<Fit.Entry> elements, Network network, List<String> statements, List<String> warnings)
            implements Fit {
        @Override
        public List<List<String>> table() {
            List<List<String>> rows = new ArrayList<>();
            rows.add(row("kind", "id", COLUMNS.stream(), "note"));
            for (Fit.Entry entry : elements) {
                Map<String, String> texts = entry.attributes().texts();
                rows.add(row(
                        entry.element().kind().toString(),
                        entry.element().id(),
                        COLUMNS.stream().map(column -> texts.getOrDefault(column, "")),
                        entry.origin()));
            }
            return rows;
        }

        private static List<String> row(String kind, String id, Stream<String> figures, String note) {
            return Stream.of(Stream.of(kind, id), figures, Stream.of(note))
                    .flatMap(cells -> cells)
                    .toList();
        }
    }

    private final Network network;
    private final OutageLog log;
    private final Function<Element, ServiceRecord> records;
    private final Pools pools;
    private final FigureChoice choice;

    /** By pool. The up time is in km-hours where the rate is by the km. */
    private final Map<String, Evidence> pooledFailures = new HashMap<>();

    private final Map<String, Evidence> pooledRepairs = new HashMap<>();

    /** Only for the kinds that the log covers. */
    private final Map<Element.Kind, Evidence> repairsOfKinds = new EnumMap<>(Element.Kind.class);

    private final List<Element> bounded = new ArrayList<>();
    private final List<Element> merged = new ArrayList<>();

    FitQuestion(Network network, OutageLog log, Function<Element, ServiceRecord> records, Pools pools) {
        this.network = network;
        this.log = log;
        this.records = records;
        this.pools = pools;
        choice = new FigureChoice(network, Scenario.DEFAULT.over(network));
        for (Element element : network.elements()) {
            ServiceRecord record = records.apply(element);
            // A log with no tickets shows no kind that it covers, so it is taken to cover what can fail.
            if (!record.isEmpty()
                    || (log.tickets().isEmpty()
                            && (element instanceof Link || element.figures().describesFailures()))) {
                repairsOfKinds.merge(element.kind(), record.repairs(), Evidence::plus);
            }
            pools.of(element).ifPresent(share -> {
                Evidence own = record.failures();
                pooledFailures.merge(
                        share.pool(), new Evidence(own.events(), own.hours() * share.size()), Evidence::plus);
                pooledRepairs.merge(share.pool(), record.repairs(), Evidence::plus);
            });
        }
    }

    Fit answer() {
        Map<Element, Fit.Entry> entries = new LinkedHashMap<>();
        network.elements().forEach(element -> entries.put(element, fitted(element)));
        Network fitted = network.withAttributes(element ->
                Objects.requireNonNull(entries.get(element)).attributes().orElse(element.attributes()));
        List<Fit.Entry> sorted = entries.values().stream()
                .sorted(Comparator.comparingDouble((Fit.Entry entry) -> -entry.downHours())
                        .thenComparingInt(entry -> -entry.failures()))
                .toList();
        return new Result(sorted, fitted, statements(), warnings());
    }

    private Fitted fitted(Element element) {
        ServiceRecord record = records.apply(element);
        Optional<Pools.Share> share = pools.of(element);
        Evidence failures = record.failures();
        Evidence repairs = record.repairs();
        if (share.isPresent()) {
            Evidence all = pooledFailures.getOrDefault(share.get().pool(), NONE);
            failures = new Evidence(all.events(), all.hours() / share.get().size());
            repairs = pooledRepairs.getOrDefault(share.get().pool(), NONE);
        }
        Optional<String> pool = share.map(Pools.Share::pool);
        Map<String, String> texts = new LinkedHashMap<>();
        String origin = choose(element, failures, repairs, texts);
        if (!texts.isEmpty()) {
            texts.put(FAILURES, Long.toString(failures.events()));
            texts.put(UP_HOURS, rounded(failures.hours()));
            // A blank cell would leave the pool of an earlier fit in force.
            texts.put(POOL, pool.orElse(element.attributes().get(POOL).isPresent() ? element.reference() : ""));
            texts.values().removeIf(String::isEmpty);
        }
        return new Fitted(
                element,
                record.onsets().length,
                record.repairs().hours(),
                record.works.hoursWithin(0, log.hours()),
                record.isUnfinished(),
                meanTime(failures),
                meanTime(repairs),
                pool,
                Attributes.parse(texts),
                pool.map(name -> "Pool " + name + ". ").orElse("") + origin);
    }

    private static Fit.MeanTime meanTime(Evidence evidence) {
        return new Fit.MeanTime(evidence.mean(), evidence.lower(), evidence.upper(), evidence.events());
    }

    /** Puts the figures that the element is to have, and says where they are from. */
    private String choose(Element element, Evidence failures, Evidence repairs, Map<String, String> texts) {
        if (!repairsOfKinds.containsKey(element.kind())) {
            return "Its figures are kept: the log names no " + element.kind() + ".";
        } else if (failures.hours() == 0) {
            return "Its figures are kept: it was never up.";
        }
        String seen = failures.events() + (failures.events() == 1 ? " failure in " : " failures in ")
                + Math.round(failures.hours()) + " h up";
        Optional<String> kept = failures.events() == 0 && repairs.hours() == 0
                ? keep(element, failures, repairs, texts)
                : Optional.empty();
        if (kept.isPresent()) {
            return seen + kept.get();
        }
        boolean hasSpares = element.figures().copies() > 1;
        texts.put("mtbf", rounded(failures.mean().orElse(failures.lower())));
        if (failures.events() == 0) {
            bounded.add(element);
        }
        if (hasSpares) {
            texts.put("copies", "1");
            merged.add(element);
        }
        texts.put(REPAIRS, Long.toString(repairs.events()));
        return seen
                + (failures.events() == 0 ? ", so the MTBF is only its lower limit. " : ". ")
                + chooseRepair(element, repairs, texts)
                + (hasSpares ? " The figures are of all its copies together." : "");
    }

    /** Why an element that never failed keeps what is said of it; empty if that is worse than the log's own bound. */
    private Optional<String> keep(Element element, Evidence failures, Evidence repairs, Map<String, String> texts) {
        if (isWithinTheBound(element, failures)) {
            texts.put(REPAIRS, "0");
            return Optional.of(", which its own figures allow, so they are kept.");
        } else if (element.figures().copies() > 1) {
            return Optional.of(". Its spare copies may have hidden some, so its figures are kept.");
        }
        double implied = impliedMtbf(element).orElse(0);
        if (implied < failures.lower()) {
            return Optional.empty();
        }
        texts.put("mtbf", rounded(implied));
        return Optional.of(
                ", which its own availability allows, so that is kept. " + chooseRepair(element, repairs, texts));
    }

    /** Whether the element has a failure rate of its own that a log with no failure does not contradict. */
    private boolean isWithinTheBound(Element element, Evidence failures) {
        double perHour = stated(element).outagesPerHour().orElse(0);
        return perHour > 0 && 1 / perHour >= failures.lower();
    }

    /** With the network's defaults, unless they are incomplete: a log needs none. */
    private ElementModel stated(Element element) {
        try {
            return choice.modelOf(element);
        } catch (NetworkException | FigureException incomplete) {
            return ElementModel.of(element.figures());
        }
    }

    /** The MTBF that gives a bare availability with the mean repair of the element's kind. */
    private OptionalDouble impliedMtbf(Element element) {
        OptionalDouble repair =
                repairsOfKinds.getOrDefault(element.kind(), NONE).mean();
        ElementModel model = stated(element);
        boolean isGuess = element instanceof Link && choice.assumedLinks.contains(element.id());
        return Optional.of(model)
                .filter(own -> own.isBare() && !isGuess && repair.isPresent())
                .map(own -> own.availability(Measure.STEADY))
                .filter(own -> own.complement() > 0)
                .map(own -> OptionalDouble.of(repair.orElseThrow() * own.value() / own.complement()))
                .orElse(OptionalDouble.empty());
    }

    private String chooseRepair(Element element, Evidence repairs, Map<String, String> texts) {
        if (repairs.events() > 0 && repairs.hours() > 0) {
            texts.put("mttr", rounded(repairs.hours() / repairs.events()));
            return "MTTR from " + repairs.events() + (repairs.events() == 1 ? " repair." : " repairs.");
        }
        OptionalDouble own = element.figures().repairRate();
        double usual = own.isPresent()
                ? 1 / own.getAsDouble()
                : repairsOfKinds.getOrDefault(element.kind(), NONE).mean().orElse(0);
        texts.put(REPAIRS, "0");
        if (Math.max(usual, repairs.hours()) == 0) {
            return "No repair of any length is logged, so it needs an MTTR.";
        }
        texts.put("mttr", rounded(Math.max(usual, repairs.hours())));
        return repairs.hours() > usual
                ? "MTTR is only the length so far of an unfinished repair."
                : own.isPresent() ? "MTTR as it was." : "MTTR is the mean of all " + element.kind() + "s in the log.";
    }

    private static String rounded(double hours) {
        return BigDecimal.valueOf(hours).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private List<String> statements() {
        List<String> statements = new ArrayList<>(List.of(
                "Each element fails and is repaired at a constant rate, and the log holds all its outages.",
                "Tickets that overlap are one outage, of the element with all its copies. An open "
                        + "ticket adds down time, but no repair."));
        if (log.tickets().stream().anyMatch(OutageLog.Ticket::planned)) {
            statements.add("Planned work is no failure, and its time counts as neither up nor down.");
        }
        if (!pooledFailures.isEmpty()) {
            statements.add("The elements of a pool share one failure rate and one MTTR. A cable's rate is by the km: "
                    + "its stated length, else the great circle.");
        }
        for (Element.Kind kind : Element.Kind.values()) {
            if (!repairsOfKinds.containsKey(kind)
                    && network.elements().stream().anyMatch(element -> element.kind() == kind)) {
                statements.add("The log names no " + kind
                        + ", so it is taken not to cover them, and they keep their figures.");
            }
        }
        return List.copyOf(statements);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!bounded.isEmpty()) {
            warnings.add(pessimistic(bounded));
        }
        if (!merged.isEmpty()) {
            warnings.add("The fitted figures of " + some(merged)
                    + " are of all the spare copies together, so its copies become 1.");
        }
        List<Element> forgotten = network.elements().stream()
                .filter(element -> records.apply(element).hasForgottenTicket())
                .toList();
        if (!forgotten.isEmpty()) {
            warnings.add("An open ticket of " + some(forgotten)
                    + " has later ones after it. It counts as down from then on; if it was repaired, give the end.");
        }
        List<Element> instant = network.elements().stream()
                .filter(element -> records.apply(element).repairs().events() > 0
                        && records.apply(element).repairs().hours() == 0)
                .toList();
        if (!instant.isEmpty()) {
            warnings.add("Every outage of " + some(instant)
                    + " ends as it starts, so it gives no MTTR. Give the hours too.");
        }
        return List.copyOf(warnings);
    }

    static String pessimistic(List<Element> bounded) {
        return "No failure is logged for " + some(bounded)
                + ", so the lower limit stands in for the MTBF, and results from it are pessimistic. Pooling "
                + "like elements gives better figures; the word kind pools all nodes, and all links.";
    }

    /** Whether the element's MTBF is still the lower limit that a fit gave it. */
    static boolean hasOnlyABound(Element element) {
        double rate = element.figures().failureRate().orElse(0);
        if (rate == 0) {
            return false;
        }
        Attributes attributes = element.attributes();
        Optional<String> hours = attributes.get(UP_HOURS).filter(text -> text.matches("\\d{1,15}(\\.\\d+)?"));
        return hours.isPresent()
                && attributes.get(FAILURES).equals(Optional.of("0"))
                && Math.abs(rate * new Evidence(0, Double.parseDouble(hours.get())).lower() - 1) < 1e-6;
    }

    static String some(List<? extends Element> elements) {
        return elements.get(0) + (elements.size() > 1 ? " and " + (elements.size() - 1) + " more" : "");
    }
}
