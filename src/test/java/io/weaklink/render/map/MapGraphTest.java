package io.weaklink.render.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.mxgraph.model.mxCell;
import com.mxgraph.model.mxGraphModel;
import io.weaklink.analysis.Analyzer;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Findings;
import io.weaklink.render.Survey;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import io.weaklink.render.paint.ImageKind;
import io.weaklink.render.paint.Palette;
import io.weaklink.testing.Networks;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JGraphX draws the map: what is in its model, and nothing else, decides how nodes and links look. */
class MapGraphTest {
    private static final int MAGENTA = 0xffff00ff;

    private final Network bridge = Networks.bridge();
    private final Picture picture = new Picture(unranked(bridge), Layout.of(bridge), Palette.LIGHT, "bridge");

    private static Scene unranked(Network network) {
        return new Scene(Findings.none(network, null));
    }

    private long pixelsInPng(int color) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageKind.PNG.write(picture, out);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == color)
                .count();
    }

    private void restyle(String element, String style) {
        picture.graph.setCellStyle(style, new Object[] {picture.graph.cellOf(bridge.element(element))});
    }

    @ParameterizedTest
    @CsvSource({"link:5, link0;strokeColor=#ff00ff", "node:2, node0;fillColor=#ff00ff"})
    void theStyleOfACellColoursItInPngAndSvg(String element, String style) throws IOException {
        assertThat(pixelsInPng(MAGENTA)).isZero();
        assertThat(picture.svg()).doesNotContain("#ff00ff");
        restyle(element, style);
        assertThat(pixelsInPng(MAGENTA)).isGreaterThan(300);
        assertThat(picture.svg()).containsOnlyOnce("#ff00ff");
        assertThat(picture.zoomableSvg()).containsOnlyOnce("#ff00ff");
    }

    /** No code of ours knows this shape or reads the opacity. */
    @Test
    void thePngIsPaintedByTheCanvasOfJGraphX() throws IOException {
        String stockShape = "shape=connector;strokeColor=#ff00ff;strokeWidth=6";
        restyle("link:5", stockShape);
        assertThat(pixelsInPng(MAGENTA)).isGreaterThan(300);
        restyle("link:5", stockShape + ";opacity=50");
        assertThat(pixelsInPng(MAGENTA)).isZero();
    }

    @Test
    void namesReachNoStyleIdOrLabel() {
        Network network = Networks.hostile();
        Scene scene =
                new Scene(new Survey(Analyzer.of(network), network.directions().get(0)).rank(null));
        MapGraph graph = new MapGraph(scene, Layout.of(network), Palette.LIGHT, network.elements());
        graph.sketch(new Camera(1, new Place(0, 0)));
        Object[] cells = mxGraphModel.getChildren(graph.getModel(), graph.getDefaultParent());
        assertThat(cells).hasSizeGreaterThan(network.elements().size());
        for (Object cell : cells) {
            assertThat(((mxCell) cell).getId()).containsOnlyDigits();
            assertThat(((mxCell) cell).getStyle().split(";"))
                    .isSubsetOf(graph.styles.getStyles().keySet());
            assertThat(graph.getView().getState(cell).getLabel()).isNull();
        }
    }

    @Test
    void aMoveIsNotRoundedToTheUnitsOfTheLayout() {
        Network pair = Networks.with(Networks.grid(1, 2), Map.of("node:0", "x=0, y=0", "node:1", "x=1, y=0.5"));
        List<Element> all = pair.elements();
        MapGraph graph = new MapGraph(unranked(pair), Layout.of(pair), Palette.LIGHT, all);
        assertThat(graph.move(pair.node("0"), new Place(-0.25, 0.125)))
                .isEqualTo(Map.of("0", new Place(-0.25, 0.125), "1", new Place(0.75, 0.625)));
    }
}
