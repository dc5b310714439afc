package io.weaklink.format.internal;

import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that is about to be read, with what its first characters show. */
final class Opening {
    final Source source;
    final ReadOptions options;
    private final boolean isXml;
    private final String start;
    private @Nullable XmlCursor xml;

    Opening(Source source, ReadOptions options) throws IOException {
        this.source = source;
        this.options = options;
        String head = source.isZip() ? "" : TextCursor.trim(source.head());
        isXml = head.startsWith("<");
        start = withoutComments(head);
    }

    boolean isPlainText() {
        return !isXml && !source.isZip();
    }

    /** Whether the text matches, in any letter case, after the comments at its top. */
    boolean begins(String pattern) {
        return isPlainText()
                && Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                        .matcher(start)
                        .lookingAt();
    }

    boolean hasRoot(String name) throws IOException {
        return isXml && xml().name().equals(name);
    }

    /** At the root element. */
    XmlCursor xml() throws IOException {
        if (xml == null) {
            xml = new XmlCursor(source, source.text());
        }
        return xml;
    }

    private static String withoutComments(String head) {
        int at = 0;
        while (head.startsWith("#", at) || head.startsWith("//", at) || head.startsWith("/*", at)) {
            String close = head.startsWith("/*", at) ? "*/" : "\n";
            int end = head.indexOf(close, at + 1);
            at = end < 0 ? head.length() : end + close.length();
            while (at < head.length() && TextCursor.isSpace(head.charAt(at))) {
                at++;
            }
        }
        return head.substring(at);
    }
}
