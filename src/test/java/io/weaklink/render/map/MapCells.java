package io.weaklink.render.map;

import io.weaklink.network.Element;

/** Lets the window's tests reach the JGraphX model behind a map. */
public final class MapCells {
    private MapCells() {}

    public static void restyle(MapView view, Element element, String style) {
        MapGraph graph = (MapGraph) ((MapComponent) view.component()).getGraph();
        graph.setCellStyle(style, new Object[] {graph.cellOf(element)});
        view.fit();
    }
}
