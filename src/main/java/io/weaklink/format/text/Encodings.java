package io.weaklink.format.text;

import io.weaklink.format.NetworkFileException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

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
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length / 16) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** The encoding in an XML declaration, else UTF-8. */
    static Charset declared(Path file, byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1).stripLeading();
        int attribute = text.indexOf("encoding");
        int end = text.indexOf("?>");
        if (!text.startsWith("<?xml") || attribute < 0 || attribute > end) {
            return StandardCharsets.UTF_8;
        }
        String[] quoted = text.substring(attribute, end).replace('\'', '"').split("\"", -1);
        String name = quoted.length > 1 ? quoted[1].strip() : "";
        // Bytes in which the declaration could be read are not UTF-16, though some programs say so.
        if (name.isEmpty() || name.regionMatches(true, 0, "utf", 0, 3)) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new NetworkFileException(
                    file, 1, "the encoding \"" + name + "\" is unknown. Name the right one with --encoding.");
        }
    }
}
