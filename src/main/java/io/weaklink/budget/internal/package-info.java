/** Internal: how running work is held to its budget. It may change in any release. */
@NullMarked
package io.weaklink.budget.internal;

import org.jspecify.annotations.NullMarked;
