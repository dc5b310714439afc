/** A class for each command, with its help and its flags. Start from {@link Command}, then {@link AnalyzeCommand}. */
@NullMarked
package io.weaklink.cli.command;

import org.jspecify.annotations.NullMarked;
