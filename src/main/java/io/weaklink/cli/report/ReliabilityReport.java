package io.weaklink.cli.report;

import io.weaklink.analysis.Bounds;
import io.weaklink.analysis.Connectivity;
import io.weaklink.analysis.Estimate;
import io.weaklink.analysis.Outages;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Intervals;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.render.Summary;
import io.weaklink.render.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One direction's reliability. */
public final class ReliabilityReport implements Report {
    private final Reliability result;

    public ReliabilityReport(Reliability result) {
        this.result = result;
    }

    @Override
    public void text(Output out) {
        headline(out);
        out.field("Method", Summary.method(result));
        if (result.whyUnreachable().isPresent()) {
            return;
        } else if (result.direction().needsAll()) {
            out.field("Paths", "paths, k and k* are between two ends, and do not apply here");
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
        if (!result.isExact()) {
            intervals(out);
        }
        String about = result.isExact() ? "" : "about ";
        if (result.downtimeMinutesPerYear().isPresent()) {
            out.field(
                    "Downtime",
                    about + Words.minutesAYear(result.downtimeMinutesPerYear().getAsDouble()));
        }
        if (result.outages().isPresent()) {
            Outages outages = result.outages().get();
            String length = Words.number(outages.meanHours(), 3);
            out.field(
                    "Outages",
                    about + Words.number(outages.perYear(), 3) + " a year"
                            + (length.isEmpty() ? "" : ", lasting " + length + " hours on average"));
        }
        if (result.direction().requirement().isPresent()) {
            out.field(
                    "Requirement",
                    requirementInWords(result.direction().requirement().get()));
        }
    }

    private void intervals(Output out) {
        out.field("Guaranteed", "the unreliability is from " + Intervals.of(result.bounds()));
        if (result.estimate().isPresent()) {
            Estimate estimate = result.estimate().get();
            out.field(
                    Words.percent(estimate.confidence()) + " confidence",
                    "from " + Intervals.of(estimate.lower(), estimate.upper()) + ", by "
                            + Words.count(estimate.samples(), "sample") + " with seed " + estimate.seed());
        }
    }

    private String reliabilityInWords() {
        if (result.reliability() == 0 && result.whyUnreachable().isEmpty()) {
            return Words.reliability(result);
        }
        String sureness = result.isExact() ? ", exact" : ", an estimate";
        boolean hasNines = result.unreliability() > 0 && result.reliability() > 0.5;
        return (result.isExact() ? Words.reliability(result) : Words.probability(result.probability()))
                + (hasNines ? " (" + Words.nines(result.probability()) + ")" : "")
                + sureness
                + (result.assumptions().measure() == Measure.MISSION
                        ? " with no repairs on the way, else a lower bound"
                        : "");
    }

    private String requirementInWords(Probability requirement) {
        String verdict = requirement + " is " + inWords(result.verdict().orElseThrow());
        if (result.verdict().orElseThrow() == Verdict.UNDECIDED) {
            verdict += ", since it lies within the guaranteed interval (a longer --time-limit may settle it)";
        }
        return result.downtimeMinutesPerYear().isEmpty()
                ? verdict
                : verdict + "; it allows " + Words.minutesAYear(requirement.complement() * Quantities.MINUTES_PER_YEAR);
    }

    /** Capitals mark what needs attention. */
    static String inWords(Verdict verdict) {
        return verdict == Verdict.MET ? verdict.toString() : verdict.toString().toUpperCase(Locale.ROOT);
    }

    @Override
    public Fields json() {
        Connectivity connectivity = result.connectivity();
        Bounds bounds = result.bounds();
        Optional<Probability> bound = result.independentPathsBound();
        return Fields.of(result.direction())
                .putAll(figures())
                .put("bounds", new Fields().put("lower", bounds.lower()).put("upper", bounds.upper()))
                .put("estimate", estimate())
                .put(
                        "independentPaths",
                        bound.isEmpty()
                                ? null
                                : new Fields()
                                        .put("paths", connectivity.paths())
                                        .put("upperBound", bound.get().value()))
                .put(
                        "connectivity",
                        result.direction().needsAll()
                                ? null
                                : new Fields()
                                        .put("independent", connectivity.independent())
                                        .put("dependent", connectivity.dependent())
                                        .put("integral", connectivity.integral())
                                        .put("integralAtMost", connectivity.integralAtMost())
                                        .put("complete", connectivity.complete()))
                .put("reason", result.whyUnreachable());
    }

    private @Nullable Fields estimate() {
        Estimate estimate = result.estimate().orElse(null);
        return estimate == null
                ? null
                : new Fields()
                        .put("lower", estimate.lower())
                        .put("upper", estimate.upper())
                        .put("confidence", estimate.confidence())
                        .put("samples", estimate.samples())
                        .put("seed", estimate.seed());
    }

    private Fields intervalColumns() {
        Estimate estimate = result.estimate().orElse(null);
        return new Fields()
                .put("boundsLower", result.bounds().lower())
                .put("boundsUpper", result.bounds().upper())
                .put("estimateLower", estimate == null ? null : estimate.lower())
                .put("estimateUpper", estimate == null ? null : estimate.upper());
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
                .put("exact", result.isExact())
                .put("outagesPerYear", outages.isEmpty() ? null : outages.get().perYear())
                .put("meanOutageHours", outages.isEmpty() ? null : outages.get().meanHours());
    }

    @Override
    public List<Fields> rows() {
        Connectivity paths = result.direction().needsAll() ? null : result.connectivity();
        return List.of(Fields.rowOf(result.direction())
                .put("fromLabel", result.direction().from().label())
                .put("toLabel", Fields.each(result.direction().to(), node -> node.label()))
                .putAll(figures())
                .put("independent", paths == null ? null : paths.independent())
                .put("integral", paths == null ? null : paths.integral())
                .put("integralAtMost", paths == null ? null : paths.integralAtMost())
                .putAll(intervalColumns())
                .put("needsAll", result.direction().needsAll()));
    }

    @Override
    public boolean fallsShort() {
        return result.verdict().orElse(Verdict.MET) != Verdict.MET;
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }
}
