/** Internal: the reader of Graphviz's DOT. It may change in any release. */
@NullMarked
package io.weaklink.format.dot;

import org.jspecify.annotations.NullMarked;
