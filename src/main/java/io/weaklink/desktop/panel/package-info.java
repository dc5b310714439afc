/** The map and the panels around it. Start from {@link MapPanel} and {@link SidePanel}. */
@NullMarked
package io.weaklink.desktop.panel;

import org.jspecify.annotations.NullMarked;
