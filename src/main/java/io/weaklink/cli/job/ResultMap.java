package io.weaklink.cli.job;

import io.weaklink.analysis.Assumptions;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.format.disk.AtomicFile;
import io.weaklink.format.geo.GeoJsonWriter;
import io.weaklink.network.Network;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** The GeoJSON file that {@code -o} names: the network with a command's results, for a GIS. */
public final class ResultMap {
    private final Job job;
    private final Path file;

    private ResultMap(Job job, Path file) {
        this.job = job;
        this.file = file;
    }

    /** Checks the name, and so is called before any long work. */
    public static Optional<ResultMap> askedOf(Job job) {
        if (!job.flags.has(Flag.OUTPUT)) {
            return Optional.empty();
        }
        Path file = job.flags.output();
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson")) {
            throw new UsageException(file + ": the name of a map with results must end in .geojson. For a table, give "
                    + "--format csv.");
        }
        long unlocated = job.network().nodes().stream()
                .filter(node -> node.location().isEmpty())
                .count();
        if (unlocated > 0) {
            job.warn("Nodes with no latitude and longitude (" + unlocated + " in all) have no geometry in " + file
                    + ", so a GIS lists them and their links but does not draw them.");
        }
        return Optional.of(new ResultMap(job, file));
    }

    public void write(BiFunction<Network, List<String>, GeoJsonWriter.Results> results) {
        Assumptions assumed = Objects.requireNonNull(job.assumptions());
        job.writeAtFinish(() -> AtomicFile.write(file, bytes -> {
            List<String> statements = new ArrayList<>(assumed.statements());
            statements.addAll(job.warnings());
            try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
                GeoJsonWriter.write(job.network(), results.apply(job.network(), statements), text);
            }
        }));
    }
}
