/** Internal: what the other packages share about networks. It may change in any release. */
@NullMarked
package io.weaklink.network.internal;

import org.jspecify.annotations.NullMarked;
