/** Simple paths, and exact reliability as a sum of disjoint products. Start from {@link DisjointProductsSolver}. */
@NullMarked
package io.weaklink.engine.paths;

import org.jspecify.annotations.NullMarked;
