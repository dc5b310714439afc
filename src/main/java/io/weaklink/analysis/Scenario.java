package io.weaklink.analysis;

import io.weaklink.failure.Figures;
import io.weaklink.failure.Measure;
import io.weaklink.network.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to assume beyond the network itself: figures for elements that lack them, the measure, a what-if. Immutable. */
public final class Scenario {
    /** The network as it is. */
    public static final Scenario DEFAULT = builder().build();

    final Figures linkFigures;
    final Figures nodeFigures;
    final OptionalDouble gamma;
    final OptionalDouble beta;
    final OptionalDouble cutsPer1000Km;
    final double routeFactor;
    final @Nullable Measure measure;
    final OptionalDouble time;
    final List<Element> down;
    final boolean perfectTerminals;

    /** The parameters that a {@link Variant} has set, which the user did not give as defaults. */
    final Set<Parameter> varied;

    private Scenario(Builder builder) {
        linkFigures = builder.linkFigures;
        nodeFigures = builder.nodeFigures;
        gamma = builder.gamma;
        beta = builder.beta;
        cutsPer1000Km = builder.cutsPer1000Km;
        routeFactor = builder.routeFactor;
        measure = builder.measure;
        time = builder.time;
        down = List.copyOf(builder.down);
        perfectTerminals = builder.perfectTerminals;
        varied = Set.copyOf(builder.varied);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this scenario, in order to set the parameter. */
    Builder varying(Parameter parameter) {
        Builder copy =
                builder().linkFigures(linkFigures).nodeFigures(nodeFigures).routeFactor(routeFactor);
        copy.gamma = gamma;
        copy.beta = beta;
        copy.cutsPer1000Km = cutsPer1000Km;
        copy.measure = measure;
        copy.time = time;
        copy.down.addAll(down);
        copy.perfectTerminals = perfectTerminals;
        copy.varied.addAll(varied);
        copy.varied.add(parameter);
        return copy;
    }

    /** Collects the parts of a {@link Scenario}. */
    public static final class Builder {
        private Figures linkFigures = Figures.NONE;
        private Figures nodeFigures = Figures.NONE;
        private OptionalDouble gamma = OptionalDouble.empty();
        private OptionalDouble beta = OptionalDouble.empty();
        private OptionalDouble cutsPer1000Km = OptionalDouble.empty();
        private double routeFactor = 1;
        private @Nullable Measure measure;
        private OptionalDouble time = OptionalDouble.empty();
        private final List<Element> down = new ArrayList<>();
        private boolean perfectTerminals;
        private final List<Parameter> varied = new ArrayList<>(0);

        private Builder() {}

        /** Figures for links that have none, and for the gaps in those that have some. */
        public Builder linkFigures(Figures figures) {
            linkFigures = figures;
            return this;
        }

        /** As {@link #linkFigures}, for nodes. */
        public Builder nodeFigures(Figures figures) {
            nodeFigures = figures;
            return this;
        }

        /** The ratio γ of every node and link that gets no other figure. */
        public Builder gamma(double ratio) {
            gamma = amount("gamma", ratio);
            return this;
        }

        /** The ratio β of every element that cannot derive its own. */
        public Builder beta(double ratio) {
            beta = amount("beta", ratio);
            return this;
        }

        /** Gives links with no failure rate one from their length, at this many cuts per 1,000 km a year. */
        public Builder cutsPer1000Km(double cuts) {
            cutsPer1000Km = amount("The cuts per 1,000 km", cuts);
            return this;
        }

        /** How much longer than the great circle a link with no stated length is. */
        public Builder routeFactor(double factor) {
            routeFactor = amount("The route factor", factor).orElseThrow();
            return this;
        }

        public Builder measure(Measure chosen) {
            measure = chosen;
            return this;
        }

        public Builder time(double hours) {
            time = amount("The time", hours);
            return this;
        }

        /** What if this element is down? */
        public Builder down(Element element) {
            down.add(element);
            return this;
        }

        /** Takes the ends of each direction as never failing, alone or with a group. */
        public Builder perfectTerminals() {
            perfectTerminals = true;
            return this;
        }

        public Scenario build() {
            return new Scenario(this);
        }
    }

    static OptionalDouble amount(String name, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(name + " must be a number, 0 or more, not " + value);
        }
        return OptionalDouble.of(value);
    }
}
