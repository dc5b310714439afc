/** Each kind of answer in the three output formats. Start from {@link ReliabilityReport}. */
@NullMarked
package io.weaklink.cli.report;

import org.jspecify.annotations.NullMarked;
