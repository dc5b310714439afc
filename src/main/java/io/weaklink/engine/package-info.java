/** Internal: the algorithms, on plain arrays, with no names and no files. It may change in any release. */
@NullMarked
package io.weaklink.engine;

import org.jspecify.annotations.NullMarked;
