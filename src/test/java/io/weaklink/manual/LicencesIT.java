package io.weaklink.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LicencesIT {
    @Test
    void theJarListsEveryLibraryInItAndNoOther() throws IOException {
        Set<String> unexplained = Bundled.classesIn(Bundled.PROGRAM);
        unexplained.removeAll(Bundled.classesIn(Bundled.library()));
        List<String> bundled = new ArrayList<>();
        for (Bundled library : Bundled.all()) {
            unexplained.removeAll(Bundled.classesIn(library.jar()));
            bundled.add(library.artifact() + " " + library.version());
        }
        assertThat(unexplained).isEmpty();

        try (FileSystem jar = FileSystems.newFileSystem(Bundled.PROGRAM)) {
            assertThat(Pattern.compile("(?m)^\\| `(\\S+)` \\| (\\S+) ")
                            .matcher(Files.readString(jar.getPath("META-INF/licences.md")))
                            .results()
                            .map(row -> row.group(1) + " " + row.group(2)))
                    .containsExactlyInAnyOrderElementsOf(bundled);
        }
    }
}
