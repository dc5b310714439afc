/** The search for the cheapest or the most reliable set of extra copies. Internal. */
@NullMarked
package io.weaklink.engine.plan;

import org.jspecify.annotations.NullMarked;
