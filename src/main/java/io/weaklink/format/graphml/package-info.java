/** Internal: the GraphML reader and writer. It may change in any release. */
@NullMarked
package io.weaklink.format.graphml;

import org.jspecify.annotations.NullMarked;
