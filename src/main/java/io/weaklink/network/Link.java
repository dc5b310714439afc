package io.weaklink.network;

/** A two-way connection. Which end is the source means nothing beyond how the file listed them. */
public final class Link extends Element {
    private final Node source;
    private final Node target;

    Link(String id, Node source, Node target, Attributes attributes) {
        super(id, attributes);
        this.source = source;
        this.target = target;
    }

    @Override
    public Kind kind() {
        return Kind.LINK;
    }

    public Node source() {
        return source;
    }

    public Node target() {
        return target;
    }

    public boolean isLoop() {
        return source.id().equals(target.id());
    }

    /** The labels of the ends, followed by the id unless it says the same: {@code Kyiv–Lviv (e7)}. */
    @Override
    public String name() {
        return id().equals(source.label() + "--" + target.label())
                ? id()
                : source.label() + "–" + target.label() + " (" + id() + ")";
    }
}
