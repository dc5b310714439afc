package io.weaklink.cli.report;

import io.weaklink.analysis.Bounds;
import io.weaklink.analysis.Connectivity;
import io.weaklink.analysis.Estimate;
import io.weaklink.analysis.Outages;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.failure.Probability;
import io.weaklink.render.Facts;
import java.util.List;
import java.util.Optional;

/** One direction's reliability. */
public final class ReliabilityReport implements Report {
    private final Reliability result;

    public ReliabilityReport(Reliability result) {
        this.result = result;
    }

    @Override
    public void text(Output out) {
        write(Facts.of(result), out);
    }

    /** The direction, its reliability and its verdict. */
    void headline(Output out) {
        write(Facts.headline(result), out);
    }

    private void write(List<Facts.Fact> facts, Output out) {
        out.line("From " + result.direction());
        for (Facts.Fact fact : facts) {
            if (!fact.value().full().isEmpty()) {
                out.field(fact.label(), fact.value().full());
            }
        }
    }

    @Override
    public Fields json() {
        Connectivity connectivity = result.connectivity();
        Optional<Probability> bound = result.independentPathsBound();
        return Fields.of(result.direction())
                .putAll(figures())
                .put("bounds", json(result.bounds()))
                .put("estimate", result.estimate().map(ReliabilityReport::json))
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

    static Fields json(Bounds bounds) {
        return new Fields().put("lower", bounds.lower()).put("upper", bounds.upper());
    }

    static Fields json(Estimate estimate) {
        return new Fields()
                .put("lower", estimate.lower())
                .put("upper", estimate.upper())
                .put("confidence", estimate.confidence())
                .put("samples", estimate.samples())
                .put("seed", estimate.seed());
    }

    Fields intervalColumns() {
        Estimate estimate = result.estimate().orElse(null);
        return new Fields()
                .put("boundsLower", result.bounds().lower())
                .put("boundsUpper", result.bounds().upper())
                .put("estimateLower", estimate == null ? null : estimate.lower())
                .put("estimateUpper", estimate == null ? null : estimate.upper());
    }

    Fields figures() {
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
