package io.weaklink.format.text;

import io.weaklink.network.Attributes;
import org.jspecify.annotations.Nullable;

/** A link as listed in a file, with its attributes read, before opposite ones are paired. */
record Arc(@Nullable String id, String source, String target, boolean directed, Attributes attributes, int line) {}
