/** What commands have in common while they run. Start from {@link Job}. Internal. */
@NullMarked
package io.weaklink.cli.job;

import org.jspecify.annotations.NullMarked;
