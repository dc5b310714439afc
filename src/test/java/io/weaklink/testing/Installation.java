package io.weaklink.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged zip, unzipped, with a home folder of its own and a shell in which {@code weaklink} is on the PATH. */
public record Installation(Path folder, Path home) {
    /** What a script printed, on both streams. */
    public record Printed(int status, String text) {}

    public static Installation in(Path parent, Path home) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(
                        Path.of("target", "weaklink.zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("weaklink"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = parent.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
        }
        return new Installation(parent.resolve("weaklink"), Files.createDirectories(home));
    }

    /** Runs the script in the home folder, with no display, no locale and, unless it names one, no cache. */
    public Printed run(String script) throws IOException, InterruptedException {
        // Read from a file, since Java may be unable to pass Cyrillic in an argument.
        Path file = Files.writeString(home.resolve(".script"), script);
        ProcessBuilder bash = new ProcessBuilder("bash", file.toString())
                .directory(home.toFile())
                .redirectErrorStream(true);
        Path java = Path.of(System.getProperty("java.home"), "bin");
        bash.environment().clear();
        bash.environment().put("PATH", folder.resolve("bin") + ":" + java + ":" + System.getenv("PATH"));
        bash.environment().put("HOME", home.toString());
        bash.environment().put("WEAKLINK_CACHE", "");
        Process process = bash.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Printed(process.waitFor(), text);
    }
}
