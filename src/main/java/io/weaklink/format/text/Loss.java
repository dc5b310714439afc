package io.weaklink.format.text;

/** Something in a file that a network does not hold, and that saving over the file would therefore lose. */
public enum Loss {
    GRAPHICS("Shapes, colours, sizes, fonts and the bends of links would be lost. Labels and positions are kept."),
    NESTING("Group boxes and the nesting of nodes in them would be lost."),
    PORTS("Ports would be lost: links would end at their nodes."),
    ARCS("The directions of arcs would be lost, and opposite arcs that were read as one link would stay one."),
    HYPEREDGES("Hyperedges would become nodes with a link to each end."),
    COMMENTS("Comments and descriptions would be lost."),
    OTHER_GRAPHS("Every graph but the first would be lost."),
    DEFAULTS("Default values would be written out on each element."),
    DEMANDS("The demands and admissible paths would be lost."),
    STRUCTURES("Lists and nested values would become plain text."),
    WORKBOOK("Formulas, formatting and every other sheet would be lost."),
    OTHER_PARTS("Parts of the file that are not nodes, links or their attributes would be lost.");

    private final String sentence;

    Loss(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
