/** Internal: GEXF, as Gephi and NetworkX write it. It may change in any release. */
@NullMarked
package io.weaklink.format.gexf;

import org.jspecify.annotations.NullMarked;
