package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.network.Node;
import io.weaklink.render.layout.Extent;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.paint.Drawing;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import io.weaklink.render.paint.SvgSurface;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The whole map as a still picture, with its result above it and its legend below. It needs no display. */
public final class Picture implements Drawing {
    /** The factor of one zoom step in the report. It must equal ZOOM_STEP in report.js. */
    private static final double ZOOM_STEP = 1.6;

    private static final int ZOOM_STEPS = 8;
    private static final int NARROW = 1000;
    private static final int WIDE = 1400;
    private static final int PADDING = 24;

    // Room for the labels of the outermost nodes.
    private static final int SIDE_MARGIN = 100;
    private static final int END_MARGIN = 55;

    final MapGraph graph;

    private final Scene scene;
    private final Palette palette;
    private final Caption caption;
    private final Legend legend;
    private final Sketch sketch;
    private final int width;
    private final int mapHeight;

    public Picture(Scene scene, Layout layout, Palette palette, String title) {
        this(scene, layout, palette, title, WIDE);
    }

    /** A narrower picture, whose labels stay legible when it is scaled down to fit a page. */
    public static Picture forAPage(Scene scene, Layout layout, String title) {
        return new Picture(scene, layout, Palette.LIGHT, title, NARROW);
    }

    private Picture(Scene scene, Layout layout, Palette palette, String title, int mostWidth) {
        this.scene = scene;
        this.palette = palette;
        List<Node> nodes = scene.network.nodes();
        width = scene.hasFewNodes() ? NARROW : mostWidth;
        Extent extent = layout.extentOf(nodes);
        double ratio = extent.longerSide() == 0 ? 0 : Math.min(0.72, extent.height() / extent.width());
        mapHeight = (int) (ratio * (width - 2 * SIDE_MARGIN)) + 2 * END_MARGIN;
        graph = new MapGraph(scene, layout, palette, List.of());
        sketch = graph.sketch(Camera.fitting(
                extent,
                new Rectangle2D.Double(SIDE_MARGIN, END_MARGIN, width - 2 * SIDE_MARGIN, mapHeight - 2 * END_MARGIN),
                Double.POSITIVE_INFINITY));
        caption = new Caption(title, scene.findings, width - 2 * PADDING);
        legend = new Legend(scene, width - 2 * PADDING);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String title() {
        return caption.title();
    }

    @Override
    public int height() {
        return (int) (2 * PADDING + caption.height() + mapHeight + legend.height());
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(Shapes.box(0, 0, width, height(), 0), palette.paper());
        caption.paint(surface, palette, PADDING, PADDING);
        surface.pin(0, PADDING + caption.height());
        graph.paint(surface, sketch.roominess);
        PlacedLabel.paint(labels(1), surface, palette);
        surface.end();
        legend.paint(surface, graph.styles, PADDING, height() - PADDING - legend.height());
    }

    private List<PlacedLabel> labels(double zoom) {
        Rectangle2D area = new Rectangle2D.Double(0, 0, zoom * width, zoom * mapHeight);
        return LabelPlacer.place(scene, sketch.scaled(zoom), area, Set.of());
    }

    /** The map without caption or legend, with each label's position at every zoom step of the report. */
    public String zoomableSvg() {
        SvgSurface surface = new SvgSurface(width, mapHeight, caption.title());
        graph.paint(surface, sketch.roominess);
        Map<Element, List<@Nullable Point2D>> places = new LinkedHashMap<>();
        double zoom = 1;
        for (int step = 0; step < ZOOM_STEPS; step++, zoom *= ZOOM_STEP) {
            for (PlacedLabel placed : labels(zoom)) {
                places.computeIfAbsent(placed.element(), key -> Arrays.asList(new Point2D[ZOOM_STEPS]))
                        .set(
                                step,
                                new Point2D.Double(
                                        placed.box().getX() / zoom, placed.box().getY() / zoom));
            }
        }
        places.forEach((element, steps) -> {
            surface.pin(steps);
            new Label(scene, element).paint(surface, palette);
            surface.end();
        });
        return surface.finish();
    }

    /** The same map as shapes and lines that draw.io can edit. */
    public Diagram diagram() {
        Diagram diagram = new Diagram(scene, palette, sketch, PADDING + caption.height());
        diagram.addText(surface -> caption.paint(surface, palette, PADDING, PADDING));
        diagram.addBelow(legendSvg(), width, legend.height());
        return diagram;
    }

    public String legendSvg() {
        SvgSurface surface = new SvgSurface(width, (int) legend.height(), "Legend");
        legend.paint(surface, graph.styles, PADDING, 0);
        return surface.finish();
    }
}
