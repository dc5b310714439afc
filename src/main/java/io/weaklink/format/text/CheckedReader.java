package io.weaklink.format.text;

import io.weaklink.format.NetworkFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;

/** Decodes text, and stops with the line number at bytes that are not in its encoding, or at the size limit. */
final class CheckedReader extends Reader {
    static final long MOST_CHARACTERS = 256L << 20;

    /** A code point that no text contains. */
    private static final char UNDECODABLE = '\uffff';

    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final Path file;
    private final Charset charset;
    private final Reader decoded;
    private long characters;
    private int line = 1;

    CheckedReader(Path file, InputStream bytes, Charset charset) {
        this.file = file;
        this.charset = charset;
        this.decoded = new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = decoded.read(buffer, offset, length);
        if (count > 0 && characters == 0 && buffer[offset] == BYTE_ORDER_MARK) {
            System.arraycopy(buffer, offset + 1, buffer, offset, count - 1);
            count = count == 1 ? decoded.read(buffer, offset, length) : count - 1;
        }
        for (int i = offset; i < offset + count; i++) {
            if (buffer[i] == '\n') {
                line++;
            } else if (buffer[i] == UNDECODABLE) {
                throw new NetworkFileException(
                        file,
                        line,
                        "the text is not " + charset + ". Name its encoding, as in --encoding windows-1251 for "
                                + "Cyrillic or --encoding windows-1252 for Western text, or save it as UTF-8.");
            }
        }
        characters += Math.max(0, count);
        if (characters > MOST_CHARACTERS) {
            throw new NetworkFileException(file, "it holds more than 256 MB of text, which is the limit.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }
}
