/** Internal: the Swing window. Start from {@link MainWindow}, which puts the panels together. */
@NullMarked
package io.weaklink.desktop;

import org.jspecify.annotations.NullMarked;
