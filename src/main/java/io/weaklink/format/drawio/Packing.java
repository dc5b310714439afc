package io.weaklink.format.drawio;

import io.weaklink.format.text.FileLimits;
import io.weaklink.format.xml.XmlCursor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Opens the XML that a page or an SVG holds as text. draw.io URL-encodes it, deflates that and writes it in base64;
 * other writers leave out steps. Nothing is unpacked ahead of the parser, and all of a file's pages share one limit.
 */
final class Packing {
    /** What to do with the XML, from its root element. */
    interface Reading {
        void read(XmlCursor xml) throws IOException;
    }

    private static final String DAMAGED = "the packed diagram is damaged or cut short. Save it again from draw.io.";

    private final FileLimits limits;
    private long unpacked;

    Packing(FileLimits limits) {
        this.limits = limits;
    }

    void open(String text, XmlCursor outer, Reading reading) throws IOException {
        byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
        Inflater inflater = new Inflater(true);
        try {
            bytes = isXml(bytes) ? bytes : fromBase64(text, outer);
            InputStream stream = new ByteArrayInputStream(bytes);
            XmlCursor xml =
                    outer.embedded(new Decoded(isXml(bytes) ? stream : new InflaterInputStream(stream, inflater)));
            reading.read(xml);
            xml.skip();
        } catch (ZipException | EOFException damaged) {
            throw outer.error(DAMAGED);
        } finally {
            inflater.end();
        }
    }

    private static boolean isXml(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 6), StandardCharsets.ISO_8859_1);
        return start.matches("(?is)(<|%3C)(mx|\\?|%3F).*");
    }

    private static byte[] fromBase64(String text, XmlCursor outer) {
        try {
            return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        } catch (IllegalArgumentException notBase64) {
            throw outer.error(DAMAGED);
        }
    }

    /** Counts the bytes, and undoes URL-encoding if the first is a percent sign. */
    private final class Decoded extends InputStream {
        private final InputStream bytes;
        private final byte[] buffer = new byte[1 << 13];
        private final boolean encoded;
        private int at;
        private int end;

        Decoded(InputStream bytes) throws IOException {
            this.bytes = bytes;
            encoded = fill() && buffer[0] == '%';
        }

        private boolean fill() throws IOException {
            at = 0;
            end = bytes.readNBytes(buffer, 0, buffer.length);
            unpacked += end;
            if (unpacked > FileLimits.MOST_BYTES) {
                throw limits.tooLarge();
            }
            return end > 0;
        }

        private int next() throws IOException {
            return at < end || fill() ? buffer[at++] & 0xff : -1;
        }

        @Override
        public int read() throws IOException {
            int first = next();
            if (first != '%' || !encoded) {
                return first;
            }
            int high = next();
            int low = next();
            if (!HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) {
                throw new ZipException();
            }
            return HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            for (int count = 0; count < length; count++) {
                int value = read();
                if (value < 0) {
                    return count == 0 ? -1 : count;
                }
                into[offset + count] = (byte) value;
            }
            return length;
        }
    }
}
