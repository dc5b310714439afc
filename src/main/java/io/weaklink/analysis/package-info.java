/** The questions asked of a network, and their answers. Start from {@link io.weaklink.analysis.Analyzer}. */
@NullMarked
package io.weaklink.analysis;

import org.jspecify.annotations.NullMarked;
