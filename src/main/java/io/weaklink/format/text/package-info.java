/** Internal: what every reader shares. It may change in any release. */
@NullMarked
package io.weaklink.format.text;

import org.jspecify.annotations.NullMarked;
