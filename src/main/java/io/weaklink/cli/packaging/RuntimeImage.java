package io.weaklink.cli.packaging;

import io.weaklink.render.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java runtime with Weaklink linked into it as a module. Java drops a cache of classes when a jar's time changes, as
 * it does in a copy or a zip, but it does not ask for the time or the place of its own modules.
 */
record RuntimeImage(Path home, Path scratch) {
    private static final String MODULE = "io.weaklink";

    /** The launchers in src/main/dist name this and the caches too. */
    static final String MAIN = MODULE + "/io.weaklink.cli.Main";

    /** Java loads all of a cache as it starts, so the commands that draw nothing have a smaller one of their own. */
    static final String WINDOW_CACHE = "lib/window.aot";

    private static final String COMMAND_CACHE = "lib/commands.aot";

    private static final String REHEARSAL = MODULE + "/io.weaklink.cli.Rehearsal";
    private static final int JAVA = Runtime.version().feature();
    private static final int FIRST_WITH_NATIVE_WARNINGS = 24;
    private static final int FIRST_WITH_CACHE = 25;

    /**
     * What jdeps cannot see: the old encodings, and the screen readers' bridge, without which no window opens on a
     * Windows where it is turned on.
     */
    private static final String FOUND_BY_NAME = "jdk.charsets,jdk.accessibility";

    /**
     * With profiles in the cache, Java compiles all that the rehearsal ran, which slows a short run and does not help a
     * long one. Adapters are machine code for this processor, and the application may run on an older one.
     */
    private static final List<String> CLASSES_ONLY =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTRecordTraining", "-XX:-AOTAdapterCaching");

    /**
     * The optimising compiler waits for code that is about twenty times as hot as usual. On two cores it then takes
     * less from a short run, and gets to the engine's loops sooner.
     */
    private static final String LATE_OPTIMISING = "-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000"
            + " -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4BackEdgeThreshold=400000";

    /** Makes a module of the jar, in place, and links it. */
    static RuntimeImage link(Path jar, Path scratch) throws IOException, InterruptedException {
        makeModule(jar, scratch);
        Path home = scratch.resolve("runtime");
        List<String> options = new ArrayList<>(List.of("--module-path", jar.toString(), "--output", home.toString()));
        options.addAll(List.of("--add-modules", MODULE + "," + FOUND_BY_NAME, "--no-header-files", "--no-man-pages"));
        // Java ignores a cache that does not fit, but would say so on standard output. FlatLaf has native code.
        options.add("--add-options=-Xlog:disable -XX:-UsePerfData " + LATE_OPTIMISING
                + (JAVA >= FIRST_WITH_NATIVE_WARNINGS ? " --enable-native-access=" + MODULE : ""));
        if (canStripSymbols()) {
            options.add("--strip-native-debug-symbols=exclude-debuginfo-files");
        }
        Tools.OF_THIS_JDK.run("jlink", options);
        return new RuntimeImage(home, scratch);
    }

    private static void makeModule(Path jar, Path scratch) throws IOException, InterruptedException {
        String needed =
                Tools.OF_THIS_JDK.run("jdeps", List.of("--ignore-missing-deps", "--print-module-deps", jar.toString()));
        // Java itself may have printed a line first, as it does for JAVA_TOOL_OPTIONS.
        String requires = Stream.of(
                        needed.substring(needed.indexOf("java.base")).strip().split(",", -1))
                .map(module -> "requires " + module + ";")
                .collect(Collectors.joining(" "));
        Path source = Files.writeString(
                scratch.resolve("module-info.java"),
                "open module " + MODULE + " { " + requires + " uses com.formdev.flatlaf.FlatDefaultsAddon; }");
        String changed = Files.createDirectory(scratch.resolve("classes")).toString();
        Tools.OF_THIS_JDK.run("javac", List.of("--patch-module", MODULE + "=" + jar, "-d", changed, source.toString()));
        if (JAVA >= FIRST_WITH_CACHE) {
            String name = "StackMaps.java";
            // Java would take a module-info.java in the same folder for this program's.
            Path program = Files.createDirectory(scratch.resolve("program")).resolve(name);
            Files.writeString(program, Resources.text(RuntimeImage.class, name));
            Tools.OF_THIS_JDK.run("java", List.of("-cp", jar.toString(), program.toString(), jar.toString(), changed));
        }
        Tools.OF_THIS_JDK.run("jar", List.of("--update", "--file", jar.toString(), "-C", changed, "."));
    }

    /** Debian's JDK keeps hundreds of megabytes of symbols. jlink can strip them on Linux, with objcopy. */
    private static boolean canStripSymbols() {
        return System.getProperty("os.name").equals("Linux")
                && Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, "objcopy").canExecute());
    }

    /** Puts the libraries' licences beside those of Java's own modules. */
    void addLicences(Path licences) throws IOException {
        Folders.copy(licences, home.resolve("legal").resolve(MODULE));
        // Debian's JDK leaves its own to the system, which the application does not take along.
        Path own = home.resolve("legal/java.base/LICENSE");
        if (!Files.exists(own)) {
            Files.writeString(own, Resources.text(RuntimeImage.class, "OpenJDK-LICENSE"));
        }
    }

    /** Rehearses the usual commands, and keeps the classes that Java loaded. */
    void train() throws IOException, InterruptedException {
        if (JAVA >= FIRST_WITH_CACHE) {
            makeCache(COMMAND_CACHE, "text");
            makeCache(WINDOW_CACHE, "all");
        } else {
            // This becomes the runtime's default archive, which no launcher need name.
            Path classes = scratch.resolve("classes.list");
            java("-XX:DumpLoadedClassList=" + classes, "--module", REHEARSAL, folderFor("all"));
            java("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "--module", MAIN);
        }
    }

    private void makeCache(String cache, String part) throws IOException, InterruptedException {
        String training = "-XX:AOTConfiguration=" + scratch.resolve(part + ".training");
        java("-XX:AOTMode=record", training, "--module", REHEARSAL, folderFor(part), part);
        java("-XX:AOTMode=create", training, "-XX:AOTCache=" + home.resolve(cache), "--module", MAIN);
    }

    private String folderFor(String part) throws IOException {
        return Files.createDirectory(scratch.resolve(part)).toString();
    }

    private void java(String... options) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of("-Xlog:all=error"));
        if (JAVA >= FIRST_WITH_CACHE) {
            line.addAll(CLASSES_ONLY);
        }
        line.addAll(List.of(options));
        new Tools(home).run("java", line);
    }
}
