/**
 * Which failures cut which sites off, from the structure alone and at any width. Start from {@link ServiceTree}, which
 * {@link SingleFailures} and {@link SiteCuts} search again and again. Internal.
 */
@NullMarked
package io.weaklink.engine.protection;

import org.jspecify.annotations.NullMarked;
