/** Colours, type, and the surfaces that maps and charts are painted on: a window, PNG or SVG. Internal. */
@NullMarked
package io.weaklink.render.paint;

import org.jspecify.annotations.NullMarked;
