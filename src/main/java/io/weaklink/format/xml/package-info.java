/** Internal: safe, forgiving XML for the formats that are built on it. It may change in any release. */
@NullMarked
package io.weaklink.format.xml;

import org.jspecify.annotations.NullMarked;
