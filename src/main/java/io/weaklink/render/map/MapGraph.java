package io.weaklink.render.map;

import com.mxgraph.model.mxCell;
import com.mxgraph.model.mxGeometry;
import com.mxgraph.model.mxIGraphModel;
import com.mxgraph.util.mxConstants;
import com.mxgraph.util.mxPoint;
import com.mxgraph.util.mxRectangle;
import com.mxgraph.util.mxUndoableEdit.mxUndoableChange;
import com.mxgraph.view.mxCellState;
import com.mxgraph.view.mxEdgeStyle;
import com.mxgraph.view.mxGraph;
import com.mxgraph.view.mxGraphView;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The network as JGraphX cells, whose view does the zooming and the routing. A node is a point, and its mark is painted
 * at a size that suits the zoom. Cells have neither styles nor labels, so no user's text reaches JGraphX.
 */
final class MapGraph extends mxGraph {
    /** The most pixels between two parallel links. */
    private static final double PARALLEL_GAP = 34;

    private static final double WIDEST_BUNDLE = 96;
    private static final double LOOP_RADIUS = 13;
    private static final int LOOP_PIECES = 24;

    /** A link's place among those between the same two nodes. */
    private record Strand(int index, List<Link> bundle) {}

    private final Map<Element, mxCell> cells = new HashMap<>();
    private final Map<Object, Strand> strands = new HashMap<>();
    private List<Node> nodes = List.of();
    private List<Link> links = List.of();
    private Map<Link, Double> bends = Map.of();

    MapGraph() {
        setAllowDanglingEdges(false);
        setLabelsVisible(false);
        getView().setEventsEnabled(false);
        getStylesheet().getDefaultVertexStyle().remove(mxConstants.STYLE_PERIMETER);
        // Unlike mxParallelEdgeLayout, a style works in pixels, so parallel links stay apart at every zoom.
        mxEdgeStyle.mxEdgeStyleFunction routing =
                (edge, source, target, hints, way) -> route(edge, source, target, way);
        getStylesheet().getDefaultEdgeStyle().put(mxConstants.STYLE_EDGE, routing);
        setDefaultLoopStyle(routing);
    }

    /** A view that measures no labels and no boxes, which nothing here uses and which cost more than the routing. */
    @Override
    protected mxGraphView createGraphView() {
        return new mxGraphView(this) {
            @Override
            public void updateLabel(mxCellState state) {}

            @Override
            public void updateLabelBounds(mxCellState state) {}

            @Override
            public @Nullable mxRectangle updateBoundingBox(mxCellState state) {
                return null;
            }
        };
    }

    /** The view is brought up to date once, by {@link #sketch}, however many changes came before. */
    @Override
    @SuppressWarnings("JdkObsolete") // JGraphX asks for a Hashtable.
    public @Nullable mxRectangle graphModelChanged(mxIGraphModel sender, List<mxUndoableChange> changes) {
        getView().setStates(new Hashtable<>());
        return null;
    }

    /** The cells are built apart from the model and put in at once, since each insertion into it costs a search. */
    void load(Network network, Layout layout) {
        nodes = network.nodes();
        links = network.links();
        bends = Bends.of(nodes, links, layout);
        cells.clear();
        strands.clear();
        mxCell layer = new mxCell();
        for (Node node : nodes) {
            mxCell cell = add(node, layer, geometryAt(layout.of(node)));
            cell.setVertex(true);
        }
        Map<Set<Node>, List<Link>> bundles = new HashMap<>();
        for (Link link : links) {
            mxCell cell = add(link, layer, new mxGeometry());
            cell.setEdge(true);
            cellOf(link.source()).insertEdge(cell, true);
            cellOf(link.target()).insertEdge(cell, false);
            Set<Node> ends = link.isLoop() ? Set.of(link.source()) : Set.of(link.source(), link.target());
            List<Link> bundle = bundles.computeIfAbsent(ends, key -> new ArrayList<>(1));
            strands.put(cell, new Strand(bundle.size(), bundle));
            bundle.add(link);
        }
        mxCell root = new mxCell();
        root.insert(layer);
        getModel().setRoot(root);
    }

    private mxCell add(Element element, mxCell layer, mxGeometry geometry) {
        mxCell cell = new mxCell(null, geometry, null);
        layer.insert(cell);
        cells.put(element, cell);
        return cell;
    }

    private static mxGeometry geometryAt(Place place) {
        return new mxGeometry(place.x(), place.y(), 0, 0);
    }

    private mxCell cellOf(Element element) {
        return Objects.requireNonNull(cells.get(element));
    }

    void move(Layout layout) {
        for (Node node : nodes) {
            cellOf(node).setGeometry(geometryAt(layout.of(node)));
        }
        bends = Bends.of(nodes, links, layout);
    }

    private void route(mxCellState edge, mxCellState source, mxCellState target, List<mxPoint> way) {
        Strand strand = Objects.requireNonNull(strands.get(edge.getCell()));
        Link link = strand.bundle().get(strand.index());
        Place from = new Place(source.getX(), source.getY());
        Place to = new Place(target.getX(), target.getY());
        List<Place> points = link.isLoop()
                ? loop(from, strand.index())
                : Bends.arc(from, to, bulge(link, strand, from.distanceTo(to)));
        for (Place point : points.subList(1, points.size() - 1)) {
            way.add(new mxPoint(point.x(), point.y()));
        }
    }

    private double bulge(Link link, Strand strand, double length) {
        int count = strand.bundle().size();
        if (count == 1) {
            return bends.getOrDefault(link, 0.0);
        }
        double side = link.source().equals(strand.bundle().get(0).source()) ? 1 : -1;
        return side
                * Math.min(Math.min(PARALLEL_GAP, WIDEST_BUNDLE / (count - 1)) / length, 0.9 / count)
                * (strand.index() - (count - 1) / 2.0);
    }

    private static List<Place> loop(Place node, int index) {
        double radius = LOOP_RADIUS * (1 + (double) index / (index + 1));
        List<Place> points = new ArrayList<>();
        for (int piece = 0; piece <= LOOP_PIECES; piece++) {
            double angle = 2 * Math.PI * piece / LOOP_PIECES;
            points.add(node.plus(radius * Math.sin(angle), -radius * (1 - Math.cos(angle))));
        }
        return points;
    }

    void aim(Camera camera) {
        getView()
                .scaleAndTranslate(
                        camera.scale(), -camera.corner().x(), -camera.corner().y());
    }

    /** Where the view has every node and link now. */
    Sketch sketch() {
        getView().revalidate();
        List<Mark> nodeMarks = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            mxCellState state = getView().getState(cellOf(node));
            nodeMarks.add(new Mark(node, List.of(new Place(state.getX(), state.getY()))));
        }
        List<Mark> linkMarks = new ArrayList<>(links.size());
        for (Link link : links) {
            List<Place> points = new ArrayList<>(2);
            for (mxPoint point : getView().getState(cellOf(link)).getAbsolutePoints()) {
                points.add(new Place(point.getX(), point.getY()));
            }
            linkMarks.add(new Mark(link, points));
        }
        return new Sketch(nodeMarks, linkMarks);
    }
}
