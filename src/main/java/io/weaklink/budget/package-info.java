/** What a long computation may spend: time, memory and threads. */
@NullMarked
package io.weaklink.budget;

import org.jspecify.annotations.NullMarked;
