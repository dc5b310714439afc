/** Internal: the two directions of a link, where a file describes each. It may change in any release. */
@NullMarked
package io.weaklink.format.duplex;

import org.jspecify.annotations.NullMarked;
