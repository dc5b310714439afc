package io.weaklink.cli.command;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.cli.Main;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Directions;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.Setup;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.desktop.Launcher;
import io.weaklink.format.disk.AtomicFile;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Findings;
import io.weaklink.render.Summary;
import io.weaklink.render.Survey;
import io.weaklink.render.Words;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.map.Picture;
import io.weaklink.render.map.Scene;
import io.weaklink.render.paint.ImageKind;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.report.HtmlReport;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands whose answer is something to look at: a picture, a report or the window. */
final class Visuals {
    private static final String NO_DISPLAY = "There is no display to open a window on. For a picture, run "
            + "'weaklink draw NET -o map.png'; for a page to open in a browser, 'weaklink report NET -o report.html'.";

    private final Arguments flags;
    private final List<String> warnings = new ArrayList<>();

    /** The what-if is kept out of the scenario, so that before and after can both be worked out. */
    private final Function<Network, Analyzer> analyzers;

    private Visuals(Arguments flags) {
        this.flags = flags;
        Arguments withoutWhatIf = flags.without(Flag.DOWN);
        analyzers = network -> Setup.tuned(Analyzer.of(network, Setup.scenario(withoutWhatIf, network)), flags);
    }

    static int run(Command command, Arguments flags, Output out, Output errors) {
        Visuals visuals = new Visuals(flags);
        return command == Command.VIEW ? visuals.view(errors) : visuals.write(command, out, errors);
    }

    private int view(Output errors) {
        if (!Launcher.hasDisplay()) {
            throw new UsageException(NO_DISPLAY);
        }
        Launcher launcher = new Launcher(Setup.readOptions(flags), analyzers, flags.probability(Flag.REQUIRE));
        if (!flags.hasNetwork() && (namesADirection() || flags.has(Flag.DOWN) || flags.has(Flag.DATA))) {
            throw new UsageException("Name the network that the flags are about, as in: weaklink view map.graphml");
        }
        Network network =
                flags.hasNetwork() ? Job.read(flags) : Network.builder().build();
        // A mistake in a flag belongs in the terminal, whereas a missing figure can be typed in the window.
        Setup.scenario(flags, network);
        Setup.tuned(Analyzer.of(Network.builder().build()), flags);
        Direction first = firstDirection(network);
        Job.warn(warnings, flags, errors);
        errors.flush();
        launcher.show(flags.hasNetwork() ? flags.network() : null, network, first, down(network));
        return Main.DONE;
    }

    /** Null if the flags leave the choice to the window. */
    private @Nullable Direction firstDirection(Network network) {
        if (!namesADirection()
                && (!flags.has(Flag.REQUIRE) || network.directions().isEmpty())) {
            return null;
        }
        List<Direction> named = new Directions(flags, network, warnings::add).named();
        return named.size() == 1
                ? named.get(0)
                : analyzers.apply(network).reliabilities(named).get(0).direction();
    }

    private boolean namesADirection() {
        return Stream.of(Flag.FROM, Flag.TO, Flag.TO_ANY, Flag.PAIRS, Flag.TERMINALS, Flag.ALL_TERMINAL)
                .anyMatch(flags::has);
    }

    private List<Element> down(Network network) {
        return flags.texts(Flag.DOWN).stream().map(network::element).toList();
    }

    private int write(Command command, Output out, Output errors) {
        Path file = flags.output();
        Optional<ImageKind> kind = ImageKind.of(file);
        if (command == Command.DRAW && kind.isEmpty()) {
            throw new UsageException(file + ": a picture's name must end in .png or .svg.");
        }
        prepareToPaint();
        Network network = Job.read(flags);
        Analyzer analyzer = analyzers.apply(network);
        boolean asked = command == Command.REPORT
                || namesADirection()
                || flags.has(Flag.DOWN)
                || !network.directions().isEmpty();
        List<Direction> directions =
                asked ? underWhatIf(new Directions(flags, network, warnings::add).named(), down(network)) : List.of();
        List<Reliability> all = directions.size() > 1 ? analyzer.reliabilities(directions) : List.of();
        Findings findings = directions.isEmpty()
                ? Findings.none(network, null).with(analyzer)
                : survey(
                        analyzer, all.isEmpty() ? directions.get(0) : all.get(0).direction(), command);
        warnings.addAll(findings.cautions());
        Job.warn(warnings, flags, errors);
        String name = String.valueOf(flags.network().getFileName());
        Layout layout = Layout.of(network);
        if (command == Command.DRAW) {
            Picture picture = new Picture(new Scene(findings), layout, palette(flags), name);
            AtomicFile.write(file, stream -> kind.orElseThrow().write(picture, stream));
        } else {
            byte[] page = HtmlReport.of(name, findings, layout, all).getBytes(StandardCharsets.UTF_8);
            AtomicFile.write(file, stream -> stream.write(page));
        }
        return announce(command, findings, all, out);
    }

    static void prepareToPaint() {
        // A display is not needed, so one that does not answer must not matter.
        System.setProperty("java.awt.headless", "true");
        if (!Lettering.hasFonts()) {
            throw new UsageException("Java finds no font to write the labels in. Install fontconfig and a font with "
                    + "Cyrillic letters; on Debian, the packages fontconfig and fonts-dejavu-core.");
        }
    }

    static Palette palette(Arguments flags) {
        return flags.has(Flag.DARK) ? Palette.DARK : Palette.LIGHT;
    }

    private static List<Direction> underWhatIf(List<Direction> directions, List<Element> down) {
        return directions.stream()
                .map(direction -> Survey.under(direction, down))
                .toList();
    }

    private static Findings survey(Analyzer analyzer, Direction direction, Command command) {
        Survey survey = new Survey(analyzer, direction);
        Findings ranked = survey.rank(null);
        if (command == Command.DRAW) {
            return ranked;
        }
        survey.listPaths();
        return survey.listCuts();
    }

    private int announce(Command command, Findings findings, List<Reliability> all, Output out) {
        Ranking ranking = findings.ranking();
        if (ranking == null) {
            out.line("Wrote " + flags.output() + ". For the weak links, name a direction with --from and --to.");
            return Main.DONE;
        }
        Reliability result = ranking.reliability();
        out.line("Wrote " + flags.output() + ": " + result.direction()
                + (all.isEmpty() ? "" : ", the weakest of " + Words.count(all.size(), "direction")) + ".");
        out.line(Summary.line(result));
        boolean fallsShort = !Reliability.allMeet(List.of(result)) || !Reliability.allMeet(all);
        return command == Command.REPORT && fallsShort ? Main.NOT_MET : Main.DONE;
    }
}
