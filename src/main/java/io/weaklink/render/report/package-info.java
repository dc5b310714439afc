/** The report as one HTML file. Start from {@link ReportContents}, which {@link HtmlReport} writes. */
@NullMarked
package io.weaklink.render.report;

import org.jspecify.annotations.NullMarked;
