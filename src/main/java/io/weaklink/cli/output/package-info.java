/** Writes text, JSON and CSV, and shows progress on the terminal. Start from {@link Report}. */
@NullMarked
package io.weaklink.cli.output;

import org.jspecify.annotations.NullMarked;
