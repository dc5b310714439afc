/** Where each node goes on the map. Internal. */
@NullMarked
package io.weaklink.render.layout;

import org.jspecify.annotations.NullMarked;
