package io.weaklink.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as another project gets it: the unshaded jar, with only the dependencies that are not optional. */
class LibraryExamplesIT {
    private static final String PAGE = "docs/library.md";

    @Test
    void theExamplesCompileAndPrintWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> code = texts("java");
        Path source = Files.writeString(folder.resolve("Examples.java"), """
                %s
                class Examples {
                    public static void main(String[] args) {
                %s
                    }
                }
                """.formatted(
                        code.get(0), String.join("", code.subList(1, code.size()))));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        classPath(),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(String.join("", texts("text")));
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void theArtifactThatThePageNamesHasOnlyOurClassesAndComesWithSourcesAndJavadoc() throws IOException {
        String name = "target/weaklink-" + texts("xml").get(0).split("</?version>", -1)[1];
        assertThat(Bundled.classesIn(Path.of(name + ".jar")))
                .isNotEmpty()
                .allMatch(entry -> entry.startsWith("io/weaklink/"));
        try (FileSystem sources = FileSystems.newFileSystem(Path.of(name + "-sources.jar"));
                FileSystem javadoc = FileSystems.newFileSystem(Path.of(name + "-javadoc.jar"))) {
            assertThat(sources.getPath("io/weaklink/analysis/Analyzer.java")).exists();
            assertThat(javadoc.getPath("io/weaklink/analysis/Analyzer.html")).exists();
            assertThat(javadoc.getPath("io/weaklink/engine")).doesNotExist();
        }
    }

    private static List<String> texts(String language) throws IOException {
        return Block.of(PAGE).stream()
                .filter(block -> block.is(language))
                .map(Block::text)
                .toList();
    }

    private static String classPath() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        List<String> jars = new ArrayList<>(List.of(Bundled.library().toString()));
        for (Bundled library : Bundled.all()) {
            if (!Pattern.compile(">" + library.artifact() + "</artifactId>\\s*<version>.*\\s*<optional>true")
                    .matcher(pom)
                    .find()) {
                jars.add(library.jar().toString());
            }
        }
        assertThat(jars).noneMatch(jar -> jar.contains("picocli"));
        return String.join(File.pathSeparator, jars);
    }
}
