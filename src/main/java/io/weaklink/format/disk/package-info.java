/** Internal: safe writing of any file. It may change in any release. */
@NullMarked
package io.weaklink.format.disk;

import org.jspecify.annotations.NullMarked;
