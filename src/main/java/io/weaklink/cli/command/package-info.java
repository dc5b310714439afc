/** The commands. Start from {@link Command}. */
@NullMarked
package io.weaklink.cli.command;

import org.jspecify.annotations.NullMarked;
