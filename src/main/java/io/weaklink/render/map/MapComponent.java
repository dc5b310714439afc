package io.weaklink.render.map;

import com.mxgraph.swing.handler.mxRubberband;
import com.mxgraph.swing.mxGraphComponent;
import com.mxgraph.swing.view.mxICellEditor;
import io.weaklink.render.paint.Palette;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import org.jspecify.annotations.Nullable;

/** JGraphX's component with its rubber band, but without scrolling, since the view's translation pans the map. */
final class MapComponent extends mxGraphComponent {
    private final transient MapView view;
    private final transient mxRubberband rubberband;

    MapComponent(MapGraph graph, MapView view, Predicate<MouseEvent> startsBox) {
        super(graph);
        this.view = view;
        rubberband = new mxRubberband(this) {
            @Override
            public boolean isRubberbandTrigger(MouseEvent event) {
                return startsBox.test(event);
            }

            /** The box replaces the selection, although Shift is held. */
            @Override
            public Object[] select(Rectangle box, MouseEvent event) {
                view.aim();
                getGraph().clearSelection();
                return super.select(box, event);
            }
        };
        setBorder(BorderFactory.createEmptyBorder());
        setEnabled(true);
        setFocusable(true);
        setWheelScrollingEnabled(false);
        setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
        setVerticalScrollBarPolicy(VERTICAL_SCROLLBAR_NEVER);
        setZoomPolicy(ZOOM_POLICY_NONE);
    }

    void display(MapGraph shown) {
        setGraph(shown);
        rubberband.setBorderColor(shown.styles.palette.focus());
        rubberband.setFillColor(Palette.translucent(shown.styles.palette.focus(), 0.12));
    }

    @Override
    public boolean isToggleEvent(MouseEvent event) {
        return MapView.addsToSelection(event);
    }

    @Override
    protected mxGraphControl createGraphControl() {
        return new mxGraphControl() {
            @Override
            public void paintComponent(Graphics graphics) {
                Graphics2D own = (Graphics2D) graphics.create();
                view.paint(own);
                own.dispose();
            }

            /** The control keeps the size of the viewport. */
            @Override
            public void updatePreferredSize() {}
        };
    }

    /** Nothing is edited in place, and the default editor would load Swing's HTML kit at every start. */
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

    /** Cells have no Swing components, so the search for them after every change is skipped. */
    @Override
    public void updateComponents() {}
}
