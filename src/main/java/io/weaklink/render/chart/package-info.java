/** Line charts of curves and plans. Start from {@link Plot}, which {@link Chart} paints. Internal. */
@NullMarked
package io.weaklink.render.chart;

import org.jspecify.annotations.NullMarked;
