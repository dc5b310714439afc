/** Colours, fonts, and the surfaces that maps and charts are painted on. Start from {@link Surface}. Internal. */
@NullMarked
package io.weaklink.render.paint;

import org.jspecify.annotations.NullMarked;
