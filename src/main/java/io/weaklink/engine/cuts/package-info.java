/** Minimal cuts and single points of failure. Start from {@link MinimalCuts}. */
@NullMarked
package io.weaklink.engine.cuts;

import org.jspecify.annotations.NullMarked;
