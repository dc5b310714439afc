/** Line charts of curves and plans. Internal. */
@NullMarked
package io.weaklink.render.chart;

import org.jspecify.annotations.NullMarked;
