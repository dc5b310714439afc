/** The report as one HTML file. Internal. */
@NullMarked
package io.weaklink.render.report;

import org.jspecify.annotations.NullMarked;
