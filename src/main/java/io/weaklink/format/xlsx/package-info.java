/** Internal: workbooks as sheets of text. It may change in any release. */
@NullMarked
package io.weaklink.format.xlsx;

import org.jspecify.annotations.NullMarked;
