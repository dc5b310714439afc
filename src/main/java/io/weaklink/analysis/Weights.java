package io.weaklink.analysis;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Probability;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.internal.Weight;
import io.weaklink.remedy.Remedy;
import java.util.Optional;

/** Decides whether the links' {@code weight} is their availability. Most programs use it for something else. */
final class Weights {

    private Weights() {}

    /** Only if links have no other figure, every one has a weight from 0 to 1, and some are below 1. */
    static boolean areAvailabilities(Network network, Scenario scenario) {
        if (scenario.linkFigures.describesFailures()
                || scenario.gamma.isPresent()
                || scenario.cutsPer1000Km.isPresent()) {
            return false;
        }
        boolean someBelowOne = false;
        for (Link link : network.links()) {
            Optional<Probability> weight = probability(link, Weight.OWN);
            if (link.figures().describesFailures() || weight.isEmpty()) {
                return false;
            }
            someBelowOne |= weight.get().complement() > 0;
            someBelowOne |= link.attributes().get(Weight.OPPOSITE).isPresent();
        }
        return someBelowOne && oppositesAgree(network);
    }

    static Network asAvailabilities(Network network) {
        return network.withAttributes(element ->
                element instanceof Link link ? link.attributes().withFigures(figuresOf(link)) : element.attributes());
    }

    static Figures figuresOf(Link link) {
        return link.figures()
                .with(Figure.AVAILABILITY, link.attributes().get(Weight.OWN).orElseThrow());
    }

    private static boolean oppositesAgree(Network network) {
        for (Link link : network.links()) {
            if (link.attributes().get(Weight.OPPOSITE).isEmpty()) {
                continue;
            }
            Optional<Probability> opposite = probability(link, Weight.OPPOSITE);
            if (opposite.isEmpty()) {
                return false;
            } else if (!opposite.equals(probability(link, Weight.OWN))) {
                throw new NetworkException("The weights look like availabilities, but the two arcs of " + link
                        + " have different ones. " + Remedy.EQUALISE_ARCS);
            }
        }
        return true;
    }

    private static Optional<Probability> probability(Link link, String attribute) {
        Optional<String> text = link.attributes().get(attribute);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Probability.parse(attribute, text.get()));
        } catch (FigureException notAProbability) {
            return Optional.empty();
        }
    }
}
