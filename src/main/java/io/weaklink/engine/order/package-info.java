/** Finds an order of the links that keeps the frontier of a sweep narrow. Start from {@link OrderSearch}. */
@NullMarked
package io.weaklink.engine.order;

import org.jspecify.annotations.NullMarked;
