/**
 * Internal: arguments in; text, JSON or CSV out. The commands are stable, these classes are not. Start from {@link
 * Main}.
 */
@NullMarked
package io.weaklink.cli;

import org.jspecify.annotations.NullMarked;
