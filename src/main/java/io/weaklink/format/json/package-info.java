/** Internal: node-link JSON and Weaklink's own. It may change in any release. */
@NullMarked
package io.weaklink.format.json;

import org.jspecify.annotations.NullMarked;
