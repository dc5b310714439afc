package io.weaklink.network;

/** A link that could be built, with the figures, groups and {@code cost} that it would have. */
public record Candidate(Node source, Node target, Attributes attributes) {}
