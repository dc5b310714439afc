/** The search for the cheapest or the most reliable set of extra copies. Start from {@link PlanSearch}. */
@NullMarked
package io.weaklink.engine.plan;

import org.jspecify.annotations.NullMarked;
