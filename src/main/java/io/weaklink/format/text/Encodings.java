package io.weaklink.format.text;

import io.weaklink.format.NetworkFileException;
import io.weaklink.remedy.Remedy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the first bytes of a file say about its encoding. */
final class Encodings {
    private Encodings() {}

    /** The encoding shown by a byte-order mark, or by where the zero bytes fall. */
    static Optional<Charset> marked(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int looked = Math.min(head.length, 1024);
        for (int i = 0; i < looked; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, looked / 16)) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** The code page in an XML declaration, or in DOT's {@code charset}. */
    static Optional<Charset> declared(Path file, byte[] head) {
        Matcher declaration = Pattern.compile("^\\s*+<\\?xml[^>]{1,99}?encoding\\s*=\\s*[\"']([^\"'>]+)"
                        + "|\\bcharset\\s*+=\\s*+\"?(?i:latin-?1|iso-8859-1)")
                .matcher(new String(head, StandardCharsets.ISO_8859_1));
        if (!declaration.find()) {
            return Optional.empty();
        }
        String name =
                Objects.requireNonNullElse(declaration.group(1), "ISO-8859-1").strip();
        // Some programs declare UTF-8 or UTF-16 wrongly. Here the bytes are known to be neither.
        if (name.isEmpty() || name.regionMatches(true, 0, "utf", 0, 3)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            throw new NetworkFileException(
                    file, "line 1", "the encoding \"" + name + "\" is unknown. " + Remedy.NAME_ENCODING);
        }
    }
}
