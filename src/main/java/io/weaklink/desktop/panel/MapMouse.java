package io.weaklink.desktop.panel;

import com.formdev.flatlaf.util.SystemInfo;
import io.weaklink.desktop.session.Session;
import io.weaklink.network.Element;
import io.weaklink.network.Node;
import io.weaklink.render.layout.Place;
import io.weaklink.render.map.MapView;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Tells clicks from drags on the map. Dragging pans, unless the tool gives it another meaning where it began. */
final class MapMouse extends MouseAdapter {
    /** A press that strays fewer pixels than this is still a click. */
    private static final int SLACK = 4;

    private static final double ZOOM_PER_NOTCH = 1.25;

    private enum Drag {
        NONE,
        PAN,
        MOVE,
        BOX,
        LINK
    }

    private final Session session;
    private final MapPanel map;
    private final MapView view;
    private final Consumer<@Nullable Element> pointed;
    private Point pressed = new Point();
    private Point last = new Point();
    private @Nullable Element grabbed;
    private Drag drag = Drag.NONE;

    MapMouse(Session session, MapPanel map, Consumer<@Nullable Element> pointed) {
        this.session = session;
        this.map = map;
        this.view = map.view;
        this.pointed = pointed;
    }

    void install() {
        view.canvas().addMouseListener(this);
        view.canvas().addMouseMotionListener(this);
        view.canvas().addMouseWheelListener(this);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        hover(view.elementAt(event.getPoint()), event.getPoint());
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hover(null, event.getPoint());
    }

    private void hover(@Nullable Element element, Point point) {
        view.overlay().hover(element, point);
        view.canvas()
                .setCursor(Cursor.getPredefinedCursor(element == null ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
        view.canvas().repaint();
        pointed.accept(element);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        view.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        pressed = event.getPoint();
        last = pressed;
        grabbed = view.elementAt(pressed);
        drag = Drag.NONE;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point point = event.getPoint();
        if (drag == Drag.NONE) {
            if (point.distance(pressed) < SLACK) {
                return;
            }
            drag = beginDrag(event);
        }
        hover(drag == Drag.LINK && view.elementAt(point) instanceof Node node ? node : null, point);
        switch (drag) {
            case PAN -> view.pan(point.x - last.x, point.y - last.y);
            case MOVE -> view.show(view.scene(), session.layout().with(moved(point)));
            case BOX -> view.overlay().frame(box(point));
            case LINK, NONE -> {}
        }
        last = point;
    }

    private Drag beginDrag(MouseEvent event) {
        Tool tool = map.tool();
        if (!SwingUtilities.isLeftMouseButton(event)) {
            return Drag.PAN;
        } else if (grabbed instanceof Node node && tool == Tool.LINK) {
            map.startAt(node);
            return Drag.LINK;
        } else if (grabbed instanceof Node && (tool == Tool.SELECT || tool == Tool.NODE)) {
            view.hold();
            return Drag.MOVE;
        }
        return event.isShiftDown() ? Drag.BOX : Drag.PAN;
    }

    /** The new places of the grabbed node, or of all the selected ones if it is among them. */
    private Map<String, Place> moved(Point point) {
        Place from = view.placeAt(pressed);
        Place to = view.placeAt(point);
        List<Element> elements =
                session.selection().contains(Objects.requireNonNull(grabbed)) ? session.selection() : List.of(grabbed);
        Map<String, Place> places = new HashMap<>();
        for (Element element : elements) {
            if (element instanceof Node node) {
                places.put(node.id(), session.layout().of(node).plus(to.x() - from.x(), to.y() - from.y()));
            }
        }
        return places;
    }

    private Rectangle box(Point point) {
        Rectangle box = new Rectangle(pressed);
        box.add(point);
        return box;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Point point = event.getPoint();
        switch (drag) {
            case NONE -> click(event);
            case MOVE -> session.arrange("move", session.network(), moved(point));
            case BOX -> {
                view.overlay().frame(null);
                view.canvas().repaint();
                session.select(view.elementsIn(box(point)));
            }
            case LINK -> map.click(view.elementAt(point) instanceof Node node ? node : null, point, false);
            case PAN -> {}
        }
        drag = Drag.NONE;
    }

    private void click(MouseEvent event) {
        Element element = view.elementAt(pressed);
        // On macOS a click with Control held is the context click.
        boolean context = SwingUtilities.isRightMouseButton(event) || (SystemInfo.isMacOS && event.isControlDown());
        if (context && element != null) {
            hover(null, pressed);
            ElementMenu.of(element, session, map).show(view.canvas(), pressed.x, pressed.y);
        } else if (context || !SwingUtilities.isLeftMouseButton(event)) {
            map.escape();
        } else if (event.getClickCount() > 1 && element != null && map.tool() == Tool.SELECT) {
            map.edit(element);
        } else {
            map.click(element, pressed, event.isShiftDown() || event.isControlDown() || event.isMetaDown());
        }
    }
}
