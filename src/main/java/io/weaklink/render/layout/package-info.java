/** Where each node goes on the map. Start from {@link Layout}. Internal. */
@NullMarked
package io.weaklink.render.layout;

import org.jspecify.annotations.NullMarked;
