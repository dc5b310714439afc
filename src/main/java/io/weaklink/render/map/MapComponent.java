package io.weaklink.render.map;

import com.mxgraph.swing.mxGraphComponent;
import com.mxgraph.swing.view.mxICellEditor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import org.jspecify.annotations.Nullable;

/** JGraphX's component without its own handlers and scrolling: the view's translation pans, and a painter draws. */
final class MapComponent extends mxGraphComponent {
    private final transient Consumer<Graphics2D> painter;

    MapComponent(MapGraph graph, Consumer<Graphics2D> painter) {
        super(graph);
        this.painter = painter;
        setBorder(BorderFactory.createEmptyBorder());
        setEnabled(true);
        setFocusable(true);
        setWheelScrollingEnabled(false);
        setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
        setVerticalScrollBarPolicy(VERTICAL_SCROLLBAR_NEVER);
        setZoomPolicy(ZOOM_POLICY_NONE);
    }

    @Override
    protected mxGraphControl createGraphControl() {
        return new mxGraphControl() {
            @Override
            public void paintComponent(Graphics graphics) {
                Graphics2D own = (Graphics2D) graphics.create();
                painter.accept(own);
                own.dispose();
            }

            /** It always fills the viewport, and never more. */
            @Override
            public void updatePreferredSize() {}
        };
    }

    /** Nothing is edited in place, and the usual editor would load Swing's whole HTML kit at every start. */
    @Override
    protected @Nullable mxICellEditor createCellEditor() {
        return null;
    }

    @Override
    protected void createHandlers() {}

    @Override
    protected void installKeyHandler() {}

    @Override
    protected void installDoubleClickHandler() {}

    @Override
    protected void installResizeHandler() {}

    /** No Swing component stands on a cell, and looking for one would walk them all at every move. */
    @Override
    public void updateComponents() {}
}
