package io.weaklink.format.text;

import io.weaklink.remedy.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/**
 * Decodes text, with every line ending as {@code \n} and no byte-order mark. It stops with the line number at bytes
 * that are not text in its encoding, and at a value too long to hold.
 */
public final class CheckedReader extends Reader {
    /** A code point that no text contains. */
    private static final char UNDECODABLE = '\uffff';

    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final Source source;
    private final Charset charset;
    private final Reader decoded;
    private int inValue;
    private int line = 1;
    private char previous = UNDECODABLE;

    public CheckedReader(Source source, InputStream bytes, Charset charset) {
        this.source = source;
        this.charset = charset;
        this.decoded = new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    /** A parser calls this whenever it has let go of what it read so far. */
    public void startValue() {
        inValue = 0;
    }

    public boolean endsInLineBreak() {
        return previous == '\n' || previous == '\r';
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
            int count = decoded.read(buffer, offset, length);
            if (count < 0) {
                return -1;
            }
            kept = clean(buffer, offset, count);
        }
        inValue += kept;
        source.limits.checkLength(inValue, line);
        return kept;
    }

    private int clean(char[] buffer, int offset, int count) {
        int end = offset;
        for (int i = offset; i < offset + count; i++) {
            char letter = buffer[i];
            if (letter > '\r' && letter < BYTE_ORDER_MARK) {
                buffer[end++] = letter;
            } else if (isKept(letter)) {
                buffer[end] = letter == '\r' ? '\n' : letter;
                line += buffer[end++] == '\n' ? 1 : 0;
            }
            previous = letter;
        }
        return end - offset;
    }

    private boolean isKept(char letter) {
        if (letter == UNDECODABLE) {
            throw source.error(line, "the text is not " + charset + ". " + Remedy.NAME_ENCODING);
        } else if (letter == 0) {
            throw source.error(line, "it has a zero byte, so it is damaged or is not text. Copy or export it again.");
        }
        return !(letter == '\n' && previous == '\r') && !(letter == BYTE_ORDER_MARK && previous == UNDECODABLE);
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }
}
