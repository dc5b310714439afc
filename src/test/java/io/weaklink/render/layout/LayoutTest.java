package io.weaklink.render.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest implements Seeds {
    private static List<Place> places(Network network) {
        return network.nodes().stream().map(Layout.of(network)::of).toList();
    }

    private static double leastDistanceOverSide(List<Place> places) {
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < places.size(); one++) {
            for (int other = 0; other < one; other++) {
                least = Math.min(least, places.get(one).distanceTo(places.get(other)));
            }
        }
        return least / Extent.of(places).longerSide();
    }

    @Test
    void statedPositionsAreKeptAndAMissingOneLiesBetweenItsNeighbours() {
        Network chain = Networks.with(Networks.grid(1, 3), Map.of("node:0", "x=0, y=10", "node:2", "X=200, Y=50,5"));
        assertThat(places(chain)).containsExactly(new Place(0, 10), new Place(100, 30.25), new Place(200, 50.5));
    }

    @Test
    void northIsUpAndTheDateLineDoesNotSplitTheMap() {
        List<Place> places = places(Networks.with(
                Networks.grid(1, 3),
                Map.of(
                        "node:0",
                        "latitude=-37, longitude=170",
                        "node:1",
                        "latitude=-18, longitude=178",
                        "node:2",
                        "latitude=-14, longitude=-172")));
        assertThat(places).isSortedAccordingTo(Comparator.comparingDouble(Place::x));
        assertThat(places).isSortedAccordingTo(Comparator.comparingDouble(place -> -place.y()));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 25})
    void aGridComesOutAsAGridEveryTime(int side) {
        Network grid = Networks.grid(side, side);
        Layout layout = Layout.of(grid);
        double[] lengths = grid.links().stream()
                .mapToDouble(link -> layout.of(link.source()).distanceTo(layout.of(link.target())))
                .sorted()
                .toArray();
        assertThat(lengths[lengths.length - 1]).isLessThan(1.5 * lengths[0]);
        assertThat(leastDistanceOverSide(places(grid))).isGreaterThan(0.5 / side);
        assertThat(places(grid)).isEqualTo(places(Networks.grid(side, side)));
    }

    @Property(tries = 200)
    void noNodeHidesAnotherAndSavedPlacesComeBack(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(25);
        Network bare = Networks.of(
                nodes, random.ints(2L * random.nextInt(30), 0, nodes).toArray());
        String form = random.nextBoolean() ? "x=%d, y=%d" : "latitude=%d, longitude=%d";
        int spread = 1 + random.nextInt(4);
        Network network = bare.withAttributes(element -> Networks.attributes(
                random.nextInt(3) == 0
                        ? ""
                        : form.formatted(10 * random.nextInt(spread), 10 * random.nextInt(spread))));
        assertThat(leastDistanceOverSide(places(network))).isGreaterThan(0.01);
        assertThat(places(Layout.of(network).storedIn(network))).isEqualTo(places(network));
    }
}
