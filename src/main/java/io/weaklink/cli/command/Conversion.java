package io.weaklink.cli.command;

import io.weaklink.cli.Main;
import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.output.Output;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Network;
import io.weaklink.render.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a network as another file: the command {@code convert}, and the table of {@code info --template}. */
final class Conversion {
    private Conversion() {}

    /** A table that is there already may hold a day's typing, so it is never replaced. */
    static void writeTemplate(Network network, Arguments flags, Output errors) {
        Path table = flags.path(Flag.TEMPLATE);
        if (table.toFile().length() > 0 && !table.toFile().isDirectory()) {
            throw new UsageException(table + " exists, and may hold figures. Remove it, or name another file.");
        }
        NetworkFiles.writeTemplate(network, table);
        errors.line("Wrote " + table + ". Fill it in, and give it as --data.");
    }

    static int run(Arguments flags, Output out, Output errors) {
        Path file = flags.second();
        if (flags.has(Flag.DATA) && Arguments.isSameFile(file, flags.path(Flag.DATA))) {
            throw new UsageException(file + " is the table of figures. Name another file to write.");
        }
        Network network = Job.read(flags);
        List<String> overwritten =
                Arguments.isSameFile(file, flags.network()) ? NetworkFiles.lostByOverwriting(file) : List.of();
        if (!overwritten.isEmpty()) {
            throw new UsageException(file + " is the input, and rewriting it would lose something. "
                    + String.join(" ", overwritten) + " Name another file to write.");
        }
        List<String> warnings = new ArrayList<>(network.warnings());
        warnings.addAll(NetworkFiles.lostByWriting(network, file));
        Job.warn(warnings, flags, errors);
        NetworkFiles.write(network, file);
        out.line("Wrote " + file + ": " + Words.size(network) + ".");
        return Main.DONE;
    }
}
