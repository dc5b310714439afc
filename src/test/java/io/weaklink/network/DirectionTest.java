package io.weaklink.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFiles;
import io.weaklink.format.ReadOptions;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectionTest {
    private static final Network BRIDGE = Networks.bridge();

    /** Its requirement has no exact decimal, so a copy by way of text would change it. */
    private static final Direction ALL = Direction.all(BRIDGE.nodes("1,2,4"))
            .whileDown(List.of(BRIDGE.link("3")))
            .requiring(Probability.of(0.9).power(1 / 3.0));

    @TempDir
    Path folder;

    @Test
    void directionsAreEqualIfTheyAskTheSame() {
        Direction any = Direction.toAny(BRIDGE.node("1"), BRIDGE.nodes("2,4"));
        Direction all = Direction.all(BRIDGE.nodes("1,2,4"));

        assertThat(any)
                .isEqualTo(Direction.toAny(BRIDGE.node("1"), BRIDGE.nodes("4,2")))
                .hasSameHashCodeAs(any.withTargets(BRIDGE.nodes("4,2")));
        assertThat(all)
                .isEqualTo(Direction.all(BRIDGE.nodes("4,2,1")))
                .isEqualTo(ALL.withoutRequirement().whileDown(List.of()));
        assertThat(List.of(
                        any,
                        all,
                        any.requiring(0.9),
                        any.requiring(0.99),
                        any.whileDown(ALL.down()),
                        Direction.toAny(BRIDGE.node("2"), BRIDGE.nodes("1,4"))))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyEditKeepsEveryField() {
        Network saved = BRIDGE.withDirections(List.of(ALL));

        for (Network edited : List.of(
                saved,
                saved.toBuilder().node("5").build(),
                saved.withAttributes(Element::attributes),
                saved.without(List.of(saved.link("1"))))) {
            Direction same = edited.directions().get(0);
            assertThat(ALL.in(edited)).contains(same);
            assertThat(same.needsAll()).isTrue();
            assertThat(same.ends()).containsExactlyElementsOf(edited.nodes("1,2,4"));
            assertThat(same.down()).containsExactly(edited.link("3"));
            assertThat(same.requirement()).isEqualTo(ALL.requirement());
        }
    }

    @Test
    void aDirectionIsNotFoundByALabelOnceItsNodeIsGone() {
        Network other = BRIDGE.without(List.of(BRIDGE.node("4"))).toBuilder()
                .node("new", Networks.attributes("label=4"))
                .build();

        assertThat(ALL.in(other)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "json"})
    void aDirectionWithManyTerminalsIsSaved(String extension) {
        Path file = folder.resolve("saved." + extension);
        Direction direction = ALL.requiring(0.995);

        NetworkFiles.write(BRIDGE.withDirections(List.of(direction)), file);

        Network read = NetworkFiles.read(file);
        assertThat(read.directions()).containsExactly(direction.in(read).orElseThrow());
    }

    @Test
    void aTableListsTerminalsBesideOtherDirections() throws IOException {
        Path table =
                Files.writeString(folder.resolve("pairs.csv"), "from,to,terminals,require\n1,4,,0.9\n,,1;2;4,0.99\n");

        assertThat(NetworkFiles.readDirections(BRIDGE, table, ReadOptions.DEFAULT, warning -> {}))
                .containsExactly(
                        BRIDGE.direction("1", "4").requiring(0.9),
                        Direction.all(BRIDGE.nodes("1,2,4")).requiring(0.99));
    }

    @ParameterizedTest
    @CsvSource({"terminals, needs two or more", "from, one from and at least one to", "hops, is unknown"})
    void fieldsThatMakeNoDirectionAreRefused(String field, String message) {
        assertThatThrownBy(() -> BRIDGE.direction(Map.of(field, List.of("1"))))
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining(message);
    }
}
