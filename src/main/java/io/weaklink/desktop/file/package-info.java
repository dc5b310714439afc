/** Opening, saving and exporting. Start from {@link Filing}. */
@NullMarked
package io.weaklink.desktop.file;

import org.jspecify.annotations.NullMarked;
