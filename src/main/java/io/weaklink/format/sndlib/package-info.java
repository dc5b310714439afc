/** Internal: the readers of SNDlib's text and XML. It may change in any release. */
@NullMarked
package io.weaklink.format.sndlib;

import org.jspecify.annotations.NullMarked;
