/**
 * Every site towards its centres, exactly and in one pass. Start from {@link SiteSweep}: a {@link SiteReduction} folds
 * the network into a core, a {@link SiteDiagram} holds the sweep of that core, and {@link Fates} go back over it.
 * Internal.
 */
@NullMarked
package io.weaklink.engine.sites;

import org.jspecify.annotations.NullMarked;
