/** Internal: what the formats share, from a file's bytes to a network. It may change in any release. */
@NullMarked
package io.weaklink.format.text;

import org.jspecify.annotations.NullMarked;
