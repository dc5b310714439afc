/** Makes Java start sooner. Nothing here changes a result. Start from {@link ClassArchive}. */
@NullMarked
package io.weaklink.cli.startup;

import org.jspecify.annotations.NullMarked;
