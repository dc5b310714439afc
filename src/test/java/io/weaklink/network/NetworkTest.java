package io.weaklink.network;

import static io.weaklink.testing.Close.assertDigits;
import static io.weaklink.testing.Networks.attributes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.analysis.Analyzer;
import io.weaklink.testing.Networks;
import java.util.Map;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    private static final Network NAMED = Network.builder()
            .node("1", attributes("label=Київ"))
            .node("2", attributes("label=Twin"))
            .node("3", attributes("label=Twin"))
            .node("4", attributes("label=1"))
            .node("5", attributes("label=Кам’янське"))
            .node("6", Attributes.parse(Map.of("name", "Washington, DC")))
            .link("2", "1", "5", attributes("groups=duct"))
            .link(null, "1", "2", Attributes.NONE)
            .link(null, "1", "2", Attributes.NONE)
            .build();

    @ParameterizedTest
    @CsvSource({
        "1, node 1",
        "київ, node 1",
        "'КАМ''ЯНСЬКЕ', node 5",
        "node:2, node 2",
        "link:2, link 2",
        "5--Київ, link 2",
        "Київ - Кам’янське, link 2",
        "1--2#2, link 1--2#2",
        "duct, group duct"
    })
    void anElementIsNamedByIdThenLabelThenLoosely(String name, String expected) {
        Element element = NAMED.element(name);
        assertThat(element.kind() + " " + element.id()).isEqualTo(expected);
    }

    @Test
    void aNameThatFitsNoneOrSeveralSaysWhatToType() {
        assertThatThrownBy(() -> NAMED.node("Twin")).hasMessageContaining("Twin (2), Twin (3)");
        assertThatThrownBy(() -> NAMED.node("Киев")).hasMessageContaining("nearest: Київ (1)");
        assertThatThrownBy(() -> NAMED.element("2")).hasMessageContaining("node:2, link:2");
        assertThatThrownBy(() -> NAMED.link("2", "1")).hasMessageContaining("1--2#2");
    }

    @Test
    void aListOfNodesMayHoldANameWithAComma() {
        assertThat(NAMED.nodes("Київ, Washington, DC,2")).extracting(Node::id).containsExactly("1", "6", "2");
    }

    @Test
    void onlyUniqueLinkIdsAreKept() {
        Network network = Network.builder()
                .node("A")
                .node("B")
                .link("e", "A", "B", Attributes.NONE)
                .link("e", "A", "B", Attributes.NONE)
                .link("A--B#2", "B", "A", Attributes.NONE)
                .build();
        assertThat(network.links()).extracting(Link::id).containsExactly("A--B", "A--B#3", "A--B#2");
    }

    @Test
    void aBuiltNetworkIsUntouchedByItsBuilder() {
        NetworkBuilder builder = Network.builder().node("A");
        Network network = builder.build();
        builder.node("B").attribute("note", "later");
        assertThat(network.nodes()).hasSize(1);
        assertThat(network.attributes()).isEmpty();
    }

    @Test
    void theGraphViewKeepsLoopsAndParallelLinksAndIsWeightedByAvailability() {
        Network network = Networks.with(Networks.of(2, 0, 1, 0, 1, 1, 1), Map.of("link:0--1#2", "p=0.5"));
        Graph<Node, Link> graph = Analyzer.of(network).asGraph();
        assertThat(graph.edgeSet().stream().map(graph::getEdgeWeight)).containsExactly(0.99, 0.5, 0.99);
        assertThat(graph.getAllEdges(network.node("1"), network.node("0"))).hasSize(2);
        assertThatThrownBy(() -> graph.removeVertex(network.node("0")))
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aQuarterOfAMeridianIsAboutTenThousandKilometres() {
        assertDigits(new Location(0, 30).kilometresTo(new Location(90, -100)), "10007.6");
    }
}
