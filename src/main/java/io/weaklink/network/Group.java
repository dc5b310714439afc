package io.weaklink.network;

/** A shared risk, such as a duct or a power feed. While it is down, so are all its members and all their copies. */
public final class Group extends Element {
    Group(String id, Attributes attributes) {
        super(id, attributes);
    }

    @Override
    public Kind kind() {
        return Kind.GROUP;
    }
}
