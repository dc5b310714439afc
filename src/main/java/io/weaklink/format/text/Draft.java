package io.weaklink.format.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A network as its file states it, in text and with line numbers. {@link Assembler} applies the rules to it. */
public final class Draft {
    /**
     * One element, or one attribute of the whole network.
     *
     * @param ends the node ids of a link or hyperedge; none for a node
     * @param texts its attributes by name
     * @param defaults the attributes that the file gives every element of its kind
     */
    public record Item(
            @Nullable String id,
            List<String> ends,
            boolean directed,
            Map<String, String> texts,
            Map<String, String> defaults,
            int line) {}

    public final List<Item> nodes = new ArrayList<>();

    /** Nodes that only hold other nodes. */
    public final List<Item> boxes = new ArrayList<>();

    public final List<Item> links = new ArrayList<>();
    public final List<Item> hyperedges = new ArrayList<>();
    public final List<Item> networkAttributes = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();

    public final Set<Loss> losses = EnumSet.noneOf(Loss.class);

    /** Whether the file bears the mark of Weaklink's own writers. */
    public boolean ours;

    /** Whether the file's writer marks every link as directed, whatever its user meant. */
    public boolean alwaysDirected;
}
