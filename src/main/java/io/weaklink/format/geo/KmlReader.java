package io.weaklink.format.geo;

import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;

/** To be written. */
public final class KmlReader {
    public static Draft read(Source source, XmlCursor xml, ReadOptions options) throws IOException {
        throw new UnsupportedOperationException();
    }
}
