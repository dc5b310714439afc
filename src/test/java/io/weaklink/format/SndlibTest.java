package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Location;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SndlibTest {
    @TempDir
    Path folder;

    private Network read(String nodes, String links) throws IOException {
        return Samples.read(folder, "?SNDlib native format\nNODES (\n" + nodes + "\n)\nLINKS (\n" + links + "\n)\n");
    }

    @Test
    void bothFormatsGiveTheSameAttributes() throws IOException {
        for (String name : List.of("bridge-sndlib.txt", "bridge-sndlib.xml")) {
            Network network = Samples.read(folder, Samples.text(name));
            assertThat(network.node("Київ").location()).contains(new Location(50.45, 30.52));
            assertThat(network.link("L1").attributes().others())
                    .containsEntry("setup_cost", "10.00")
                    .containsEntry("modules", "155.00 10.00");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a ( 10 20.00 ) b ( 30 40 )", "a ( 10 20.5 ) b ( 30 400 )"})
    void pixelsAreNotDegrees(String nodes) throws IOException {
        Network network = read(nodes, "L ( a b )");
        assertThat(network.node("a").location()).isEmpty();
        assertThat(network.node("a").attributes().get("x")).contains("10");
    }

    @Test
    void linksArePairedOnlyIfEveryOneHasAnOpposite() throws IOException {
        assertThat(read("a b c", "1 ( a b )\n2 ( b a )").links()).hasSize(1);
        assertThat(read("a b c", "1 ( a b )\n2 ( b a )\n3 ( b c )").links()).hasSize(3);
    }

    @Test
    void aMistakeIsReportedWithItsLine() {
        assertThatThrownBy(() -> read("a b", "L ( a )")).hasMessageContainingAll("line 6", "target");
        assertThatThrownBy(() -> read("a ( 1 north ) b", "")).hasMessageContainingAll("line 3", "north");
    }
}
