package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Measure;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where each element's figures come from, on the chain 0 - 1 - 2. */
class FigureChoiceTest {
    private static Network chain(Map<String, String> attributes) {
        return Networks.with(Networks.grid(1, 3), attributes);
    }

    private static double unavailability(Analyzer analyzer, String element) {
        return analyzer.availability(analyzer.network().element(element)).complement();
    }

    @Test
    void theFileComesFirstThenTheDefaultsThenTheGuess() {
        Network network = chain(Map.of("link:0--1", "p=0.5", "node:0", "mtbf=99"));
        Analyzer guessed = Analyzer.of(
                network, Scenario.builder().nodeFigures(figures("mttr=1")).build());
        assertClose(unavailability(guessed, "0--1"), 0.5);
        assertClose(unavailability(guessed, "1--2"), 0.01);
        assertClose(unavailability(guessed, "0"), 0.01);
        assertClose(unavailability(guessed, "1"), 0);
        assertThat(guessed.assumptions().assumedLinks()).isEqualTo(1);

        Analyzer told = Analyzer.of(chain(Map.of("link:0--1", "p=0.5")), Networks.uniform(0.8, 0.7));
        assertClose(unavailability(told, "0--1"), 0.5);
        assertClose(unavailability(told, "1--2"), 0.2);
        assertThat(told.assumptions().assumedLinks()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "weight=0.5, weight=1, true",
        "weight=1, weight=1, false",
        "weight=0.5, weight=2, false",
        "weight=0.5, note=none, false",
        "weight=0.5, 'weight=0.5, p=0.9', false"
    })
    void weightsAreAvailabilitiesOnlyIfTheyAllLookLikeIt(String first, String second, boolean used) {
        Network network = chain(Map.of("link:0--1", first, "link:1--2", second));
        Analyzer analyzer = Analyzer.of(network);
        assertClose(unavailability(analyzer, "0--1"), used ? 0.5 : 0.01);
        assertThat(analyzer.assumptions().warnings()).hasSize(used ? 1 : 0);
        assertClose(unavailability(Analyzer.of(network, Networks.uniform(0.8, 1)), "0--1"), 0.2);
    }

    @Test
    void aLengthIsStatedOrComesFromTheMapOrIsMissing() {
        Network network = Networks.with(
                Networks.grid(1, 5),
                Map.of(
                        "node:0", "latitude=0, longitude=0",
                        "node:1", "Latitude=0, Longitude=1",
                        "node:2", "latitude=0, longitude=1",
                        "link:3--4", "length_km=1000"));
        Analyzer analyzer = Analyzer.of(
                network,
                Scenario.builder()
                        .cutsPer1000Km(2)
                        .routeFactor(1.5)
                        .linkFigures(figures("mttr=24"))
                        .build());
        double gamma = 2 * 24 / 8760.0;
        double gammaOfADegree = gamma * 1.5 * 6371.0088 * Math.PI / 180 / 1000;
        assertClose(unavailability(analyzer, "3--4"), gamma / (1 + gamma));
        assertClose(unavailability(analyzer, "0--1"), gammaOfADegree / (1 + gammaOfADegree));
        assertThat(analyzer.assumptions().assumedLinks()).isEqualTo(2);
    }

    @Test
    void aTimeOrABetaMakesTheMeasureInstant() {
        Network plain = chain(Map.of());
        assertThat(Analyzer.of(plain).assumptions().measure()).isEqualTo(Measure.STEADY);
        assertThat(Analyzer.of(plain, Scenario.builder().time(5).build())
                        .assumptions()
                        .measure())
                .isEqualTo(Measure.INSTANT);
        assertThat(Analyzer.of(chain(Map.of("node:0", "gamma=0.1, beta=0.1")))
                        .assumptions()
                        .measure())
                .isEqualTo(Measure.INSTANT);
    }

    @Test
    void aMissingFigureNamesItsElement() {
        assertThatThrownBy(() -> Analyzer.of(chain(Map.of("link:1--2", "mtbf=5 y"))))
                .hasMessageContaining("link 1--2 has mtbf 5 y but no MTTR");
        assertThatThrownBy(() -> Analyzer.of(chain(Map.of("link:1--2", "groups=duct")), Networks.uniform(0.9, 0.9)))
                .hasMessageContaining("group duct has no figure");
    }

    @Test
    void aTimeThatNoElementUsesIsNotClaimed() {
        Assumptions assumed = Analyzer.of(
                        chain(Map.of()),
                        Scenario.builder().gamma(0.1).beta(0.1).time(0).build())
                .assumptions();
        assertThat(assumed.time()).isEmpty();
        assertThat(assumed.warnings()).singleElement().asString().contains("time changes nothing");
    }

    @Test
    void doubtfulFiguresArePointedOutEvenBesideDefaults() {
        Network network = chain(Map.of("link:0--1", "availabilty=0.5", "link:1--2", "mtbf=4, mttr=8760"));
        Assumptions assumed = Analyzer.of(network, Networks.uniform(0.9, 1)).assumptions();
        assertThat(String.join("\n", assumed.warnings())).contains("availabilty", "longer than the MTBF of link 1--2");
        assertThat(assumed.statements()).anyMatch(sentence -> sentence.startsWith("Outages a year need rates"));
    }

    @Test
    void whatIsGivenButNotUsedIsPointedOut() {
        Network network = chain(Map.of("link:0--1", "Надійність=0.5"));
        Scenario scenario = Scenario.builder()
                .linkFigures(figures("mttr=4"))
                .cutsPer1000Km(2)
                .build();
        assertThat(String.join(
                        "\n", Analyzer.of(network, scenario).assumptions().warnings()))
                .contains("link mttr changes nothing", "1,000 km change nothing", "\"Надійність\" looks like a figure");
    }
}
