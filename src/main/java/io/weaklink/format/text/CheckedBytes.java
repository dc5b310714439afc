package io.weaklink.format.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** A file's unpacked bytes, which stop at the size limit, or with the line at which gzip data is damaged. */
final class CheckedBytes extends InputStream {
    static final String DAMAGED = "the gzip data is damaged or cut short. Copy or pack the file again.";

    private final Source source;
    private final InputStream bytes;
    private final boolean packed;
    private long total;
    private int line = 1;

    CheckedBytes(Source source, InputStream bytes, boolean packed) {
        this.source = source;
        this.bytes = bytes;
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = bytes.read(buffer, offset, length);
        } catch (EOFException | ZipException damaged) {
            throw source.error(line, DAMAGED);
        }
        for (int i = offset; packed && i < offset + count; i++) {
            line += buffer[i] == '\n' ? 1 : 0;
        }
        total += Math.max(0, count);
        if (total > FileLimits.MOST_BYTES) {
            throw source.limits.tooLarge();
        }
        return count;
    }
}
