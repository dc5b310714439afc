/** Reading networks and tables from files. The sub-packages are internal. */
@NullMarked
package io.weaklink.format;

import org.jspecify.annotations.NullMarked;
