package io.weaklink.cli;

import io.weaklink.analysis.Connectivity;
import io.weaklink.analysis.Method;
import io.weaklink.analysis.Outages;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.failure.Quantities;
import io.weaklink.render.Words;
import java.util.List;
import java.util.Optional;

/** One direction's reliability. */
final class ReliabilityReport implements Report {
    private final Reliability result;

    ReliabilityReport(Reliability result) {
        this.result = result;
    }

    @Override
    public void text(Output out) {
        headline(out);
        out.field("Method", result.method() == Method.PATHS ? "disjoint products of the paths" : "frontier sweep");
        if (result.whyUnreachable().isPresent()) {
            return;
        }
        Connectivity connectivity = result.connectivity();
        out.field("Paths", (connectivity.complete() ? "" : "more than ") + Words.grouped(connectivity.paths()));
        out.field("Connectivity k", connectivity.independent() + ", the most paths that share no link or inner node");
        out.field(
                "Connectivity k*",
                Words.coefficient(connectivity) + ", which is k plus a fraction for the other paths");
        Optional<Probability> bound = result.independentPathsBound();
        out.field(
                "Independent paths",
                bound.isEmpty()
                        ? "no figure, since the papers' upper bound needs every path (--max-paths)"
                        : Words.probability(bound.get())
                                + ", an upper bound only: it pretends that paths share nothing");
    }

    /** The direction, its reliability and its verdict. */
    void headline(Output out) {
        out.line("From " + result.direction());
        out.field("Reliability", reliabilityInWords());
        if (result.whyUnreachable().isPresent()) {
            out.field("Why", result.whyUnreachable().get());
        } else if (result.reliability() > 0) {
            out.field("Unreliability", Words.probability(result.probability().not()));
        }
        if (result.downtimeMinutesPerYear().isPresent()) {
            out.field(
                    "Downtime",
                    Words.minutesAYear(result.downtimeMinutesPerYear().getAsDouble()));
        }
        if (result.outages().isPresent()) {
            Outages outages = result.outages().get();
            String length = Words.number(outages.meanHours(), 3);
            out.field(
                    "Outages",
                    Words.number(outages.perYear(), 3) + " a year"
                            + (length.isEmpty() ? "" : ", lasting " + length + " hours on average"));
        }
        if (result.direction().requirement().isPresent()) {
            out.field(
                    "Requirement",
                    requirementInWords(result.direction().requirement().get()));
        }
    }

    private String reliabilityInWords() {
        if (result.reliability() == 0 && result.whyUnreachable().isEmpty()) {
            return "below 1e-300";
        }
        boolean hasNines = result.unreliability() > 0 && result.reliability() > 0.5;
        return Words.probability(result.probability())
                + (hasNines ? " (" + Words.nines(result.probability()) + ")" : "")
                + (result.assumptions().measure() == Measure.MISSION
                        ? ", exact with no repairs on the way, else a lower bound"
                        : ", exact");
    }

    private String requirementInWords(Probability requirement) {
        String verdict = requirement + (fallsShort() ? " is NOT MET" : " is met");
        return result.downtimeMinutesPerYear().isEmpty()
                ? verdict
                : verdict + "; it allows " + Words.minutesAYear(requirement.complement() * Quantities.MINUTES_PER_YEAR);
    }

    @Override
    public Fields json() {
        Connectivity connectivity = result.connectivity();
        Optional<Probability> bound = result.independentPathsBound();
        return Fields.of(result.direction())
                .putAll(figures())
                .put("bounds", new Fields().put("lower", result.unreliability()).put("upper", result.unreliability()))
                .put("estimate", null)
                .put(
                        "independentPaths",
                        bound.isEmpty()
                                ? null
                                : new Fields()
                                        .put("paths", connectivity.paths())
                                        .put("upperBound", bound.get().value()))
                .put(
                        "connectivity",
                        new Fields()
                                .put("independent", connectivity.independent())
                                .put("dependent", connectivity.dependent())
                                .put("integral", connectivity.integral())
                                .put("integralAtMost", connectivity.integralAtMost())
                                .put("complete", connectivity.complete()))
                .put("reason", result.whyUnreachable());
    }

    private Fields figures() {
        Optional<Probability> requirement = result.direction().requirement();
        Optional<Outages> outages = result.outages();
        return new Fields()
                .put("reliability", result.reliability())
                .put("unreliability", result.unreliability())
                .put("downtimeMinutesPerYear", result.downtimeMinutesPerYear())
                .put("measure", result.assumptions().measure().toString())
                .put("assumedLinks", result.assumptions().assumedLinks())
                .put(
                        "requirement",
                        requirement.isEmpty() ? null : requirement.get().value())
                .put(
                        "verdict",
                        result.verdict().isEmpty()
                                ? null
                                : result.verdict().get().toString())
                .put("method", result.method().toString())
                .put("exact", true)
                .put("outagesPerYear", outages.isEmpty() ? null : outages.get().perYear())
                .put("meanOutageHours", outages.isEmpty() ? null : outages.get().meanHours());
    }

    @Override
    public List<Fields> rows() {
        return List.of(Fields.rowOf(result.direction())
                .put("fromLabel", result.direction().from().label())
                .put("toLabel", Fields.each(result.direction().to(), node -> node.label()))
                .putAll(figures())
                .put("independent", result.connectivity().independent())
                .put("integral", result.connectivity().integral())
                .put("integralAtMost", result.connectivity().integralAtMost()));
    }

    @Override
    public boolean fallsShort() {
        return result.verdict().equals(Optional.of(Verdict.NOT_MET));
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }
}
