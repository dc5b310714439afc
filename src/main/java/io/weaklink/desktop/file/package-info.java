/** Opening, saving and exporting. Start from {@link FileActions}. */
@NullMarked
package io.weaklink.desktop.file;

import org.jspecify.annotations.NullMarked;
