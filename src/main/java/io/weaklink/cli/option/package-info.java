/** The flags, and what they mean to the library. Start from {@link Flag}. */
@NullMarked
package io.weaklink.cli.option;

import org.jspecify.annotations.NullMarked;
