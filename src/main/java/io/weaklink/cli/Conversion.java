package io.weaklink.cli;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Network;
import io.weaklink.render.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command {@code convert}. */
final class Conversion {
    private Conversion() {}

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
