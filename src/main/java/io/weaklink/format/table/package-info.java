/** Internal: link lists, tables of figures and lists of directions. It may change in any release. */
@NullMarked
package io.weaklink.format.table;

import org.jspecify.annotations.NullMarked;
