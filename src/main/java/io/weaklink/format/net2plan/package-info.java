/** Internal: Net2Plan's designs. Start at {@code Net2PlanReader}. It may change in any release. */
@NullMarked
package io.weaklink.format.net2plan;

import org.jspecify.annotations.NullMarked;
