package io.weaklink.cli.startup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps the launcher's archive of loaded classes (class-data sharing) up to date. An archive fits one jar and one Java,
 * so it is made on the user's machine, by a process of its own that begins when a run has ended.
 */
public final class ClassArchive {
    /** The launcher sets this to the archive's path. */
    private static final String PROPERTY = "weaklink.archive";

    private static final Duration BETWEEN_FAILED_TRIES = Duration.ofDays(1);
    private static final long MOST_MINUTES = 2;

    private final Path archive;
    private final String rehearsal;
    private final Path jar = Path.of(System.getProperty("java.class.path", "")).toAbsolutePath();

    private ClassArchive(Path archive, String rehearsal) {
        this.archive = archive;
        this.rehearsal = rehearsal;
    }

    /** Takes the path of the archive to make, and the name of the rehearsal. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new ClassArchive(Path.of(args[0]), args[1]).make();
    }

    /** The rehearsal is a main class that loads all that the archive should hold. */
    public static void renewIfStale(String rehearsal) {
        String named = System.getProperty(PROPERTY);
        try {
            if (named != null) {
                new ClassArchive(Path.of(named).toAbsolutePath(), rehearsal).renew();
            }
        } catch (IOException | InvalidPathException unwritable) {
            // Without an archive Java only starts more slowly.
        }
    }

    /** The stamp says what the last try was for, so that a try which is under way, or has failed, is not repeated. */
    private void renew() throws IOException {
        Path stamp = Path.of(archive + ".stamp");
        String wanted = String.join(
                "\n",
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                jar.toString(),
                jar.toFile().length() + " " + jar.toFile().lastModified());
        long age = System.currentTimeMillis() - stamp.toFile().lastModified();
        if (!Files.exists(stamp)
                || !Arrays.equals(Files.readAllBytes(stamp), wanted.getBytes(StandardCharsets.UTF_8))
                || (!Files.exists(archive) && age > BETWEEN_FAILED_TRIES.toMillis())) {
            Files.createDirectories(Objects.requireNonNull(archive.getParent()));
            Files.writeString(stamp, wanted);
            java(jar, ClassArchive.class.getName(), archive.toString(), rehearsal);
        }
    }

    private void make() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(Objects.requireNonNull(archive.getParent()), "scratch");
        try {
            Path classes = scratch.resolve("classes.list");
            Path made = scratch.resolve("classes.jsa");
            Path plain = plainlyNamedJar();
            if (succeeds(java(plain, "-XX:DumpLoadedClassList=" + classes, rehearsal, scratch.toString()))
                    && succeeds(java(
                            plain,
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + classes,
                            "-XX:SharedArchiveFile=" + made))) {
                // Java makes it read-only, and Windows would then refuse to replace it.
                made.toFile().setWritable(true);
                Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(scratch);
        }
    }

    /**
     * Java 17 archives no class of a jar whose path has a space or a Cyrillic letter. It takes a hard link for the same
     * jar, though, so one beside the archive stands in.
     */
    private Path plainlyNamedJar() {
        Path link = Path.of(archive + ".jar");
        try {
            Files.deleteIfExists(link);
            return isPlain(jar) || !isPlain(link) ? jar : Files.createLink(link, jar);
        } catch (IOException | UnsupportedOperationException onAnotherDisk) {
            return jar;
        }
    }

    private static boolean isPlain(Path path) {
        return !path.toUri().toASCIIString().contains("%");
    }

    private static Process java(Path jar, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", jar.toString()));
        line.addAll(List.of(arguments));
        return new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static boolean succeeds(Process process) throws InterruptedException {
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return process.waitFor() == 0;
    }
}
