package io.weaklink.analysis;

import io.weaklink.failure.Figure;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Names;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Link;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Puts a finished {@link FigureChoice} into words. */
final class Statements {
    /** Parts of attribute names that suggest a figure under a name that is not read. */
    private static final List<String> HINTS = List.of(
            "avail", "reliab", "probab", "uptime", "mtbf", "mttf", "надій", "надеж", "надёж", "готовн", "доступн");

    private final FigureChoice choice;
    private final Scenario scenario;
    private final List<String> statements = new ArrayList<>();
    private final List<String> warnings;

    private Statements(FigureChoice choice) {
        this.choice = choice;
        this.scenario = choice.scenario;
        warnings = new ArrayList<>(choice.network.warnings());
    }

    static Assumptions of(FigureChoice choice) {
        Statements words = new Statements(choice);
        words.stateWhatIf();
        words.stateLinks();
        words.stateNodes();
        words.stateModel();
        words.warnOfUnusedSettings();
        words.warnOfUnreadAttributes();
        words.warnOfEmptyGroups();
        return new Assumptions(
                choice.measure,
                choice.measure.needsTime() ? choice.time : OptionalDouble.empty(),
                choice.assumedLinks.size(),
                choice.scenario.down,
                words.statements,
                words.warnings);
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private void stateWhatIf() {
        for (Element element : scenario.down) {
            statements.add("What if: " + element + " is down.");
        }
    }

    private void stateLinks() {
        int links = choice.network.links().size();
        if (!choice.assumedLinks.isEmpty()) {
            statements.add("Availability 0.99 is a guess for " + share(choice.assumedLinks.size(), links, "link")
                    + ", for lack of a figure. Give your own with --link-availability or --data.");
        }
        if (choice.weightsUsed) {
            warnings.add("The links' weights are read as their availabilities. To confirm it, give "
                    + "--availability-from weight; if they are something else, give --link-availability.");
        }
        if (choice.byStatedLength + choice.byGreatCircle > 0) {
            statements.add("Cables are cut " + plain(scenario.cutsPer1000Km.orElseThrow())
                    + " times per 1,000 km a year. Lengths: " + choice.byStatedLength + " stated, "
                    + choice.byGreatCircle + " from the great circle times " + plain(scenario.routeFactor) + ".");
        }
        if (choice.withoutLength > 0) {
            statements.add("No length is known for " + share(choice.withoutLength, links, "link")
                    + ": the ends are not located, or are in one place.");
        }
        stateFallbacks(choice.forLinks, links, "link");
    }

    private void stateNodes() {
        int nodes = choice.network.nodes().size();
        stateFallbacks(choice.forNodes, nodes, "node");
        if (choice.perfectNodes > 0) {
            statements.add("Nodes with no figure never fail: " + share(choice.perfectNodes, nodes, "node") + ".");
        }
        if (scenario.perfectTerminals) {
            statements.add("The ends of a direction never fail.");
        }
    }

    private void stateFallbacks(Fallbacks fallbacks, int total, String kind) {
        if (fallbacks.wholly() > 0) {
            statements.add("The default, " + fallbacks.forUndescribed() + ", is used for "
                    + share(fallbacks.wholly(), total, kind) + ".");
        }
        if (fallbacks.partly() > 0) {
            statements.add("A default fills a gap in the figures of " + share(fallbacks.partly(), total, kind) + ".");
        }
    }

    private void stateModel() {
        String time =
                choice.time.isPresent() ? plain(choice.time.getAsDouble()) + " h" : "the time that beta stands for";
        String meaning = switch (choice.measure) {
            case STEADY -> "the share of time that a direction works, in the long run.";
            case INSTANT -> "the chance that a direction works after " + time + ", if all is well at first.";
            case READINESS -> "operational readiness after " + time + ", in Weaklink's reading of the papers.";
            case MISSION ->
                "the chance that a direction works when called on and stays up for " + time
                        + ". Repairs during that time are ignored, so for a network that is repaired this "
                        + "is a lower bound.";
            case NO_REPAIR -> "the chance that a direction still works after " + time + " with no repairs.";
        };
        statements.add("Measure " + choice.measure + ": " + meaning);
        if (choice.timeless > 0) {
            statements.add("A bare availability (" + choice.timeless + " in all) is the same under every measure.");
        }
        statements.add("Elements fail independently"
                + (choice.network.groups().isEmpty() ? "" : ", except through their shared-risk groups")
                + (choice.hasCopies ? "; copies take over at once" : "")
                + "; any path that works will do.");
    }

    private void warnOfUnusedSettings() {
        for (Figure figure : choice.forLinks.unused()) {
            warnings.add("The default link " + figure + " changes nothing: no link needs it.");
        }
        for (Figure figure : choice.forNodes.unused()) {
            warnings.add("The default node " + figure + " changes nothing: no node needs it.");
        }
        warnOfUnusedRatio(Figure.GAMMA, scenario.gamma);
        if (choice.measure == Measure.STEADY && (scenario.time.isPresent() || scenario.beta.isPresent())) {
            warnings.add("The measure steady uses neither a time nor beta. For one that does, give --measure instant.");
        } else {
            warnOfUnusedRatio(Figure.BETA, scenario.beta);
        }
        if (scenario.cutsPer1000Km.isPresent() && choice.byStatedLength + choice.byGreatCircle == 0) {
            warnings.add("The cuts per 1,000 km change nothing: no link both has a length and lacks a failure rate.");
        }
    }

    private void warnOfUnusedRatio(Figure ratio, OptionalDouble given) {
        boolean used = choice.forLinks.used(ratio) || choice.forNodes.used(ratio) || choice.forGroups.used(ratio);
        if (given.isPresent() && !used) {
            warnings.add("The default " + ratio + " changes nothing: no element needs it.");
        }
    }

    private void warnOfUnreadAttributes() {
        Set<String> names = new TreeSet<>();
        for (Link link : choice.assumedLinks) {
            names.addAll(link.attributes().others().keySet());
        }
        for (Element node : choice.network.nodes()) {
            if (choice.perfectNodes > 0 && !node.figures().describesFailures()) {
                names.addAll(node.attributes().others().keySet());
            }
        }
        for (String name : names) {
            boolean hinted = false;
            for (String hint : HINTS) {
                hinted |= Names.key(name).contains(hint);
            }
            if (hinted) {
                warnings.add("The attribute \"" + name + "\" looks like a figure, but is not read as one. Rename it, "
                        + "or, if it is an availability, name it with --availability-from.");
            }
        }
    }

    private void warnOfEmptyGroups() {
        Set<String> named = new HashSet<>();
        for (Element element : choice.network.groups().isEmpty() ? List.<Element>of() : choice.network.elements()) {
            named.addAll(element.attributes().groups());
        }
        for (Group group : choice.network.groups()) {
            if (!named.contains(group.id())) {
                warnings.add("No element is in " + group + ". A member names it in its attribute groups.");
            }
        }
    }

    private static String share(int count, int total, String kind) {
        if (total == 1) {
            return "the one " + kind;
        }
        return (count == total ? "all " : count + " of the ") + total + " " + kind + "s";
    }
}
