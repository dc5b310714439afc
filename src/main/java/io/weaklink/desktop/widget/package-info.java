/** Plain Swing parts that know nothing of a session. Start from {@link Widgets}. */
@NullMarked
package io.weaklink.desktop.widget;

import org.jspecify.annotations.NullMarked;
