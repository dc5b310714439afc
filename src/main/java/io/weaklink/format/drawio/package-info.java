/** draw.io's diagrams. Start from {@link io.weaklink.format.drawio.DrawIoReader}. */
@NullMarked
package io.weaklink.format.drawio;

import org.jspecify.annotations.NullMarked;
