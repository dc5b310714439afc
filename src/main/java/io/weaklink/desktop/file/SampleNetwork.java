package io.weaklink.desktop.file;

import io.weaklink.desktop.session.Document;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.NetworkFiles;
import io.weaklink.render.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The networks of {@code topologies/}, which the jar carries. */
public enum SampleNetwork {
    DISPATCH("Dispatch network", "40 sites in Ukraine, with users, costs and two shared-risk groups"),
    HIGHLANDS("Highlands and islands", "22 sites in Scotland, with sea cables, rings and a shared bridge"),
    BRIDGE("Bridge", "The smallest mesh that hand formulas get wrong"),
    CHAIN("Dispatch chain", "Three nodes and two channels in series"),
    FRAGMENT("Elementary fragment", "Two nodes and a link: the simplest case");

    public final String title;
    public final String description;

    SampleNetwork(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".graphml";
    }

    /** The readers take files, so the sample is unpacked for a moment. */
    public Document open() {
        try {
            Path copy = Files.createTempFile("weaklink-", ".graphml");
            try {
                Files.writeString(
                        copy, Resources.text(SampleNetwork.class, "/io/weaklink/desktop/samples/" + fileName()));
                return new Document(NetworkFiles.read(copy), fileName(), null);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new NetworkFileException(Path.of(fileName()), "it cannot be unpacked (" + e.getMessage() + ").");
        }
    }
}
