/** Internal: the GML reader. It may change in any release. */
@NullMarked
package io.weaklink.format.gml;

import org.jspecify.annotations.NullMarked;
