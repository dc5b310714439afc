/**
 * The map, which JGraphX draws in the window, in PNG and in SVG. Start from {@link MapGraph}; {@link MapView} shows it
 * in a window and {@link Picture} in a file. Internal.
 */
@NullMarked
package io.weaklink.render.map;

import org.jspecify.annotations.NullMarked;
