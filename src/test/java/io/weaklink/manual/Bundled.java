package io.weaklink.manual;

import io.weaklink.analysis.Analyzer;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A library whose classes are in the packaged jar, as it lies in Maven's repository. */
record Bundled(Path jar, String artifact, String version) {
    static final Path PROGRAM = Path.of("target", "weaklink.jar");

    static List<Bundled> all() throws IOException {
        Set<String> packaged = classesIn(PROGRAM);
        List<Bundled> found = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.equals(library()) && !Collections.disjoint(classesIn(jar), packaged)) {
                int names = jar.getNameCount();
                found.add(new Bundled(
                        jar,
                        jar.getName(names - 3).toString(),
                        jar.getName(names - 2).toString()));
            }
        }
        return found;
    }

    /** The unshaded jar that Maven installs, and that these tests run on. */
    static Path library() {
        return Path.of(URI.create(Analyzer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    static Set<String> classesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.matches("META-INF/.*|module-info.class"))
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }
}
