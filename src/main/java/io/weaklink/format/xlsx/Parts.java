package io.weaklink.format.xlsx;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.text.CheckedReader;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Source;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The files inside a workbook. Each is first unpacked without being kept, to check its size and checksum before it is
 * parsed.
 */
final class Parts implements AutoCloseable {
    private static final String MERGES = "mergeCell ";

    private final Source source;
    private final ZipFile zip;
    private final Set<String> checked = new HashSet<>();
    private final Set<String> withMerges = new HashSet<>();
    private long unpacked;

    Parts(Source source) throws IOException {
        this.source = source;
        this.zip = new ZipFile(source.stored().toFile(), StandardCharsets.ISO_8859_1);
    }

    static NetworkFileException damaged(Source source) {
        return source.error("the workbook or zip archive is damaged or cut short. Copy or save it again.");
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** Whether a sheet may have merged cells. They are listed after its rows, so finding them takes a pass more. */
    boolean mayHaveMerges(String name) throws IOException {
        check(name);
        return withMerges.contains(name);
    }

    /** A cursor at the part's root element. */
    XmlCursor open(String name) throws IOException {
        check(name);
        return new XmlCursor(
                source, new CheckedReader(source, zip.getInputStream(zip.getEntry(name)), StandardCharsets.UTF_8));
    }

    /** Counts the part again, so that a thousand sheets cannot all name one large part. */
    void countAgain(String name) throws IOException {
        checked.remove(name);
        check(name);
    }

    private void check(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(source);
        } else if (!checked.add(name)) {
            return;
        }
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        String tail = "";
        try (InputStream bytes = zip.getInputStream(entry)) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                unpacked += count;
                if (unpacked > FileLimits.MOST_BYTES) {
                    throw source.limits.tooLarge();
                }
                checksum.update(buffer, 0, count);
                String text = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
                if (text.contains(MERGES)) {
                    withMerges.add(name);
                }
                tail = text.substring(Math.max(0, text.length() - MERGES.length()));
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw damaged(source);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
