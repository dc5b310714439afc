/** How one element fails: probabilities, rates, measures and copies. */
@NullMarked
package io.weaklink.failure;

import org.jspecify.annotations.NullMarked;
