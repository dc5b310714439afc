/** The Swing window. Internal. */
@NullMarked
package io.weaklink.desktop;

import org.jspecify.annotations.NullMarked;
