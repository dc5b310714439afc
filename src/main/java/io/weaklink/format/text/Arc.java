package io.weaklink.format.text;

import io.weaklink.network.Attributes;

/** A link as listed in a file, with its attributes read, before opposite ones are paired. */
record Arc(Draft.Item item, String source, String target, String name, Attributes attributes) {}
