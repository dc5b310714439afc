/** The immutable network: nodes, links, groups and directions. */
@NullMarked
package io.weaklink.network;

import org.jspecify.annotations.NullMarked;
