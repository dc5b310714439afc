package io.weaklink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final int MOST_CLASSES = 22;

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.weaklink");

    /** Each package and all that it may use, beside {@code remedy}, which all may. Only analysis may use the engine. */
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "remedy",
            List.of(),
            "budget",
            List.of(),
            "failure",
            List.of(),
            "network",
            List.of("failure"),
            "format",
            List.of("network", "failure"),
            "engine",
            List.of("budget"),
            "analysis",
            List.of("network", "failure", "engine", "budget"),
            "render",
            List.of("analysis", "network", "failure", "budget"),
            "desktop",
            List.of("render", "format", "analysis", "network", "failure", "budget"),
            "cli",
            List.of("desktop", "render", "format", "analysis", "network", "failure", "budget"));

    @Test
    void everyClassIsInAKnownPackage() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).map(name -> (name + ".").split("\\.", -1)[2]))
                .isNotEmpty()
                .isSubsetOf(MAY_USE.keySet());
    }

    @Test
    void packagesUseOnlyThoseBelowThem() {
        MAY_USE.forEach((user, allowed) -> {
            String[] forbidden = MAY_USE.keySet().stream()
                    .filter(other -> !other.equals(user) && !other.equals("remedy") && !allowed.contains(other))
                    .map(other -> "io.weaklink." + other + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("io.weaklink." + user + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .allowEmptyShould(true)
                    .check(CLASSES);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "cli", "desktop"})
    void subPackagesMakeNoCircles(String layer) {
        slices().matching("io.weaklink.(**)")
                .that(DescribedPredicate.describe(
                        "are in " + layer, slice -> slice.getNamePart(1).startsWith(layer)))
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "cli", "desktop"})
    void aSubPackageIsSmallAndSaysWhereToStart(String layer) throws IOException {
        try (Stream<Path> folders = Files.walk(Path.of("src/main/java/io/weaklink", layer))) {
            for (Path folder : folders.filter(Files::isDirectory).toList()) {
                assertThat(folder.toFile().list((parent, name) -> name.matches("[A-Z].*\\.java")))
                        .as("%s", folder)
                        .hasSizeLessThanOrEqualTo(MOST_CLASSES);
                assertThat(Files.readString(folder.resolve("package-info.java")))
                        .containsPattern("Start[\\s*]+from[\\s*]+\\{@link");
            }
        }
    }

    @Test
    void onlyRenderUsesJGraphX() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.weaklink.render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.mxgraph..")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("io.weaklink.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..")
                .check(CLASSES);
    }
}
