package io.weaklink.format.text;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Opens a file as text: unpacks gzip and finds the encoding. A byte-order mark or UTF-16's zero bytes decide first.
 * Then a file that is valid UTF-8 is UTF-8, whatever it declares; then come the user's choice and the declaration.
 */
public final class TextFile {
    private static final int HEAD_BYTES = 1024;
    private static final int GZIP_MAGIC = 0x1f8b;

    private TextFile() {}

    public static Reader open(Path file, ReadOptions options) throws IOException {
        InputStream bytes = unpacked(file);
        try {
            byte[] head = peek(bytes, HEAD_BYTES);
            if (head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
                throw new NetworkFileException(
                        file, "this is a zip archive or a workbook. Unpack it, or save the sheet as CSV.");
            }
            Optional<Charset> marked = Encodings.marked(head);
            Charset charset = marked.isPresent() ? marked.get() : unmarked(file, head, options);
            return new CheckedReader(file, bytes, charset);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Says in the user's terms why reading failed. */
    public static NetworkFileException failure(Path file, IOException cause) {
        String problem;
        if (!file.toFile().exists()) {
            problem = "there is no such file. Check the name and the folder.";
        } else if (file.toFile().isDirectory()) {
            problem = "this is a folder. Name a file in it.";
        } else if (!file.toFile().canRead()) {
            problem = "there is no permission to read it.";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            problem = "the gzip data is damaged or cut short. Copy or pack the file again.";
        } else {
            problem = "it cannot be read (" + cause.getMessage() + ").";
        }
        return new NetworkFileException(file, problem);
    }

    private static InputStream unpacked(Path file) throws IOException {
        InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()));
        try {
            byte[] magic = peek(bytes, 2);
            boolean packed = magic.length == 2 && ((magic[0] & 0xff) << 8 | (magic[1] & 0xff)) == GZIP_MAGIC;
            return packed ? new BufferedInputStream(new GZIPInputStream(bytes)) : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] head = bytes.readNBytes(count);
        bytes.reset();
        return head;
    }

    private static Charset unmarked(Path file, byte[] head, ReadOptions options) throws IOException {
        Charset named = options.encoding().isPresent() ? options.encoding().get() : Encodings.declared(file, head);
        // A pipe cannot be read twice.
        boolean isUtf8 = named.equals(StandardCharsets.UTF_8) || (file.toFile().isFile() && isValidUtf8(file));
        return isUtf8 ? StandardCharsets.UTF_8 : named;
    }

    private static boolean isValidUtf8(Path file) throws IOException {
        try (Reader text = new InputStreamReader(unpacked(file), StandardCharsets.UTF_8.newDecoder())) {
            return text.skip(CheckedReader.MOST_CHARACTERS) >= 0;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }
}
