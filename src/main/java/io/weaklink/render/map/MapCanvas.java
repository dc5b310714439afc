package io.weaklink.render.map;

import com.mxgraph.canvas.mxGraphics2DCanvas;
import com.mxgraph.util.mxPoint;
import com.mxgraph.view.mxCellState;
import io.weaklink.render.layout.Place;
import io.weaklink.render.paint.RasterSurface;
import io.weaklink.render.paint.Surface;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JGraphX's canvas with our {@link Symbols} registered as its shapes. It draws with Java 2D or into SVG. */
final class MapCanvas extends mxGraphics2DCanvas {
    /** In pixels, how far a shape can extend beyond its cell's bounds. */
    private static final int OVERHANG = 40;

    static {
        register("node", Symbols::node);
        register("link", Symbols::link);
        register("band", Symbols::band);
    }

    private final Surface surface;
    private final MapStyles styles;
    private final Scene scene;
    private final double roominess;

    MapCanvas(Surface surface, MapStyles styles, Scene scene, double roominess) {
        super(surface instanceof RasterSurface raster ? raster.graphics() : null);
        this.surface = surface;
        this.styles = styles;
        this.scene = scene;
        this.roominess = roominess;
    }

    private static void register(String name, Consumer<Symbols> shape) {
        putShape(name, (canvas, state) -> shape.accept(((MapCanvas) canvas).symbols(state)));
    }

    /** JGraphX gives each cell a fresh {@code Graphics2D}, with the style's opacity set. */
    private Symbols symbols(mxCellState state) {
        return new Symbols(g == null ? surface : new RasterSurface(g), state, scene, roominess);
    }

    @Override
    public @Nullable Object drawCell(mxCellState state) {
        if (g == null) {
            // SVG has no Graphics2D, without which JGraphX would skip the shape.
            getShape(state.getStyle()).paintShape(this, state);
            return null;
        }
        Rectangle bounds = state.getRectangle();
        bounds.grow(OVERHANG, OVERHANG);
        boolean visible = state.getCell() == null || g.hitClip(bounds.x, bounds.y, bounds.width, bounds.height);
        return visible ? super.drawCell(state) : null;
    }

    /** Draws a style along a line that is not in the model, as for the legend. */
    void draw(String style, List<Place> line) {
        mxCellState state = new mxCellState(null, null, styles.getCellStyle(style, null));
        state.setAbsolutePoints(
                line.stream().map(at -> new mxPoint(at.x(), at.y())).toList());
        drawCell(state);
    }
}
