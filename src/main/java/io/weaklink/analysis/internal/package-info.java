/** Internal: what the commands show beyond the library's results. It may change in any release. */
@NullMarked
package io.weaklink.analysis.internal;

import org.jspecify.annotations.NullMarked;
