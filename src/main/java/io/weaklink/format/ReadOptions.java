package io.weaklink.format;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves ambiguous. Immutable. */
public final class ReadOptions {
    /** What a link from A to B and one from B to A are. */
    public enum Arcs {
        /** One link in a directed file, unless yEd wrote it; else two. */
        AUTO,
        /** Always two links. */
        SEPARATE,
        /** Always one link. */
        PAIRED
    }

    public static final ReadOptions DEFAULT = new ReadOptions(null, Arcs.AUTO, null);

    private final @Nullable Charset encoding;
    private final Arcs arcs;
    private final @Nullable String availabilityFrom;

    private ReadOptions(@Nullable Charset encoding, Arcs arcs, @Nullable String availabilityFrom) {
        this.encoding = encoding;
        this.arcs = arcs;
        this.availabilityFrom = availabilityFrom;
    }

    /** The encoding of files that are neither UTF-8 nor UTF-16, which are recognised. */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(charset, arcs, availabilityFrom);
    }

    public ReadOptions withArcs(Arcs rule) {
        return new ReadOptions(encoding, rule, availabilityFrom);
    }

    /** Reads this attribute as the availability of every element that has it, in place of its other figures. */
    public ReadOptions withAvailabilityFrom(String attribute) {
        return new ReadOptions(encoding, arcs, attribute);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public Arcs arcs() {
        return arcs;
    }

    public Optional<String> availabilityFrom() {
        return Optional.ofNullable(availabilityFrom);
    }
}
