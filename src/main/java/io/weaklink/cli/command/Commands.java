package io.weaklink.cli.command;

import java.util.List;

/** Every command, in the order of the help. */
public final class Commands {
    public static final List<Command> ALL = List.of(
            new AnalyzeCommand(),
            new SitesCommand(),
            new ImpactCommand(),
            new RankCommand(),
            new CutsCommand(),
            new PathsCommand(),
            new MatrixCommand(),
            new PlanCommand(),
            new CurveCommand(),
            new ElementCommand(),
            new InfoCommand(),
            new ConvertCommand(),
            new DrawCommand(),
            new ReportCommand(),
            new ViewCommand());

    private Commands() {}
}
