package io.weaklink.format.geo;

import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import java.io.IOException;

/** To be written. */
public final class GeoJsonReader {
    public static boolean recognises(Source source) throws IOException {
        return false;
    }

    public static Draft read(Source source, ReadOptions options) throws IOException {
        throw new UnsupportedOperationException();
    }
}
