package io.weaklink.format.drawio;

/** NetBox's Topology Views plugin tells the kind of a connection only by the dashes of its line. */
final class NetBox {
    private NetBox() {}

    static boolean isPower(Cell line) {
        return has(line, "6 6");
    }

    /** It joins the two interfaces at the ends of a path, whose cables may be drawn too. */
    static boolean isLogical(Cell line) {
        return has(line, "1 4");
    }

    private static boolean has(Cell line, String dashes) {
        return dashes.equals(line.style.dashes())
                && line.id.startsWith("edge_")
                && line.ends.stream().allMatch(end -> end.cell != null && end.cell.id.startsWith("node_"));
    }
}
