package io.weaklink.cli.command;

import io.weaklink.cli.Main;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.report.ElementReport;
import io.weaklink.failure.FigureException;
import io.weaklink.network.NetworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The commands, with their help. */
public enum Command {
    ANALYZE("How likely it is that one site reaches another, and whether that is enough.", """
            weaklink analyze topologies/bridge.graphml
            weaklink analyze map.graphml --from Kyiv --to Odesa --require 0.995 \\
                --link-availability 0.99 --node-availability 0.999
            weaklink analyze map.graphml --from Sumy --to-any Kyiv,Lviv --down Kyiv--Sumy
            weaklink analyze map.graphml --terminals Kyiv,Lviv,Odesa
            weaklink analyze large.graphml --from A --to B --time-limit 120
            """, Flag.TOP),
    RANK("The weak links: which elements cause the downtime.", """
            weaklink rank topologies/dispatch.graphml --from Yasinia --to-any Kyiv,Vinnytsia
            weaklink rank map.graphml --from A --to B --cuts-per-1000km 2 --link-mttr 24 --top 5
            """, Flag.TOP),
    CUTS("The few failures that together break a direction, likeliest first.", """
            weaklink cuts topologies/bridge.graphml
            weaklink cuts map.graphml --from A --to B --max-size 2 --format csv
            """, Flag.MAX_SIZE, Flag.TOP),
    PATHS("The paths of a direction, likeliest first.", """
            weaklink paths topologies/bridge.graphml --disjoint
            weaklink paths map.graphml --from A --to B --max-paths 10
            """, Flag.DISJOINT, Flag.TOP),
    MATRIX("Every pair of nodes, one node to all others, or a list of directions; worst first.", """
            weaklink matrix map.graphml --link-availability 0.99 --require 0.995 --top 20
            weaklink matrix topologies/dispatch.graphml --from Kyiv
            weaklink matrix map.graphml --pairs directions.csv --format csv
            """, Flag.TOP),
    PLAN(
            "The cheapest spare copies and new links that reach a target, or the best use of a budget.",
            """
            weaklink plan topologies/bridge.graphml --target 0.995
            weaklink plan topologies/dispatch.graphml --suggest-links --cost-per-km 0.05 -o better.graphml
            weaklink plan map.graphml --from A --to B --budget 10 --candidates links.csv
            weaklink plan topologies/chain.graphml --uniform
            """,
            Flag.TARGET,
            Flag.BUDGET,
            Flag.MAX_COPIES,
            Flag.CANDIDATES,
            Flag.SUGGEST_LINKS,
            Flag.COST_PER_KM,
            Flag.UNIFORM,
            Flag.OUTPUT),
    CURVE(
            "Reliability over time, gamma, beta or link availability, as a table or a chart.",
            """
            weaklink curve topologies/bridge.graphml --over link-availability --points 5
            weaklink curve topologies/chain.graphml --over gamma --structures 11111,22222 -o chain.png
            weaklink curve map.graphml --from A --to B --over time --range 0..3d --nines -o time.svg
            """,
            Flag.OVER,
            Flag.RANGE,
            Flag.POINTS,
            Flag.FOR,
            Flag.STRUCTURES,
            Flag.ELEMENTS,
            Flag.NINES,
            Flag.DARK,
            Flag.OUTPUT),
    ELEMENT(
            "One element's availability under each measure, and the copies that a chain of them needs.",
            """
            weaklink element --mtbf '2 y' --mttr '6 h' --time 24
            weaklink element --gamma 0.05 --beta 0.05
            weaklink element --availability 0.96 --target 0.995 --series 3
            weaklink element -o element.png
            """,
            Flag.AVAILABILITY,
            Flag.UNAVAILABILITY,
            Flag.MTBF,
            Flag.MTTR,
            Flag.FAILURE_RATE,
            Flag.REPAIR_RATE,
            Flag.GAMMA,
            Flag.BETA,
            Flag.LENGTH_KM,
            Flag.CUTS_PER_1000KM,
            Flag.COPIES,
            Flag.MEASURE,
            Flag.TIME,
            Flag.TARGET,
            Flag.SERIES,
            Flag.OUTPUT,
            Flag.FORMAT),
    INFO("What was read from a file, and what would be assumed.", """
            weaklink info topologies/dispatch.graphml
            weaklink info map.graphml --data figures.csv --strict
            weaklink info map.graphml --template figures.xlsx
            """, Flag.TEMPLATE),
    CONVERT(
            "Writes a network as GraphML, JSON or a list of links, by the extension of OUT.",
            """
            weaklink convert map.gml map.graphml
            weaklink convert map.graphml whole.json --data figures.csv
            """,
            Flag.DATA,
            Flag.AVAILABILITY_FROM,
            Flag.ARCS,
            Flag.ENCODING,
            Flag.STRICT),
    DRAW("The map with its weak links, as PNG or SVG. It needs no display.", """
            weaklink draw topologies/dispatch.graphml -o dispatch.png
            weaklink draw map.graphml --from A --to B --down A--C -o what-if.svg
            """, Flag.OUTPUT, Flag.DARK),
    REPORT("One HTML file to send or print: verdict, map, weak links, cuts, paths and assumptions.", """
            weaklink report topologies/dispatch.graphml -o dispatch.html
            weaklink report map.graphml --from A --to B --require 0.995 -o report.html
            """, Flag.OUTPUT),
    VIEW("The window: click two sites, see what is weak, and try failures and fixes.", """
            weaklink view
            weaklink view map.graphml --from A --to B --link-availability 0.999
            """);

    public final String summary;
    public final String examples;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Flag> ownFlags;

    Command(String summary, String examples, Flag... ownFlags) {
        this.summary = summary;
        this.examples = examples;
        this.ownFlags = List.of(ownFlags);
    }

    public boolean readsNetwork() {
        return this != ELEMENT;
    }

    /** Whether its answer is something to look at rather than text, JSON or CSV. */
    boolean isVisual() {
        return this == DRAW || this == REPORT || this == VIEW;
    }

    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(readsNetwork() && this != CONVERT ? Flag.SHARED : List.of());
        if (isVisual()) {
            flags.remove(Flag.FORMAT);
        }
        if (this == VIEW) {
            flags.remove(Flag.STRICT);
        }
        flags.addAll(ownFlags);
        return flags;
    }

    /** Returns the exit status. */
    int run(Arguments arguments, Output out, Output errors) {
        try {
            if (isVisual()) {
                return Visuals.run(this, arguments, out, errors);
            } else if (this == CONVERT) {
                return Conversion.run(arguments, out, errors);
            } else if (readsNetwork()) {
                return Job.run(this, arguments, out, errors);
            }
            Report.Format format = arguments.format();
            if (arguments.has(Flag.OUTPUT)) {
                Charts.ofOneElement(arguments, errors);
                if (!ElementReport.isAskedFor(arguments)) {
                    return Main.DONE;
                }
            }
            return format.write(new ElementReport(arguments), out);
        } catch (FigureException e) {
            throw new UsageException("The command has " + e.getMessage());
        } catch (NetworkException e) {
            throw new UsageException(arguments.network() + ": " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
