package io.weaklink.benchmark;

import io.weaklink.testing.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The unzipped launcher, once it has made its archive of classes. */
record Launched(Path folder, Path archive) {
    private static final int MOST_SECONDS = 120;

    static Launched prepare(Weaklink weaklink) throws IOException, InterruptedException {
        Path parent = Files.createTempDirectory(weaklink.folder(), "installed");
        Installation installed = Installation.in(parent, parent.resolve("cache"));
        installed.run("WEAKLINK_CACHE=$HOME weaklink --version");
        for (int second = 0; second < MOST_SECONDS; second++) {
            Thread.sleep(1000);
            try (DirectoryStream<Path> archives = Files.newDirectoryStream(installed.home(), "*.jsa")) {
                for (Path archive : archives) {
                    return new Launched(installed.folder(), archive);
                }
            }
        }
        throw new IllegalStateException("The launcher made no archive in " + installed.home());
    }

    List<String> command(String heap, List<String> arguments) {
        List<String> line = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=-Xmx" + heap,
                "WEAKLINK_CACHE=" + archive.getParent(),
                folder.resolve("bin/weaklink").toString()));
        line.addAll(arguments);
        return line;
    }

    /** What makes another main class start as the launcher would start it. */
    List<String> javaOptions() {
        return List.of(
                "-XX:SharedArchiveFile=" + archive,
                "-Xshare:on",
                "-cp",
                folder.resolve("lib/weaklink.jar") + File.pathSeparator + "target/test-classes");
    }
}
