package io.weaklink.render.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.network.Attributes;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoutesTest {
    //  +---+
    //  a   b
    private final Network network = Network.builder()
            .node("a", Attributes.parse(Map.of("latitude", "0", "longitude", "10")))
            .node("b", Attributes.parse(Map.of("latitude", "0", "longitude", "11")))
            .link("ab", "a", "b", Attributes.parse(Map.of("route", "LINESTRING (11 0, 11 2, 9.5 2, 10 0)")))
            .build();

    private final Link link = network.link("ab");
    private final Layout layout = Layout.of(network);

    @Test
    void aLinkIsDrawnAlongItsRouteEvenIfThatIsListedBackward() {
        assertThat(new Routes(network, layout).of(link, new Place(0, 0), new Place(100, 0), 2))
                .extracting(place -> Math.round(place.x()) + " " + Math.round(place.y()))
                .containsExactly("0 0", "-50 -200", "100 -200", "100 0");
    }

    @Test
    void theWholeRouteIsInView() {
        assertThat(layout.extentOf(network.nodes()).height()).isCloseTo(100, within(1e-6));
    }

    @Test
    void aRouteFollowsASmallMoveAndIsDroppedAfterALargeOne() {
        Place near = layout.of(link.target()).plus(2, 0);
        List<Place> course = layout.with(Map.of("b", near)).courseOf(link);
        assertThat(course.get(course.size() - 1).distanceTo(near)).isLessThan(1e-9);
        assertThat(layout.with(Map.of("b", near.plus(500, 0))).courseOf(link)).isEmpty();
    }

    @Test
    void theMiddleOfALineIsHalfWayByLength() {
        assertThat(new Mark(link, List.of(new Place(0, 0), new Place(1, 0), new Place(10, 0))).middle())
                .isEqualTo(new Place(5, 0));
    }
}
