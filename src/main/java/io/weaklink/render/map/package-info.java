/** The JGraphX map, painted alike in the window, in PNG and in SVG. Internal. */
@NullMarked
package io.weaklink.render.map;

import org.jspecify.annotations.NullMarked;
