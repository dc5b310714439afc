/** The model that the panels follow: the document, the question and the findings. Start from {@link Session}. */
@NullMarked
package io.weaklink.desktop.session;

import org.jspecify.annotations.NullMarked;
