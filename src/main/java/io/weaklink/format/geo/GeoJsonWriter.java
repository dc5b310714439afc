package io.weaklink.format.geo;

import io.weaklink.network.Network;
import java.io.IOException;
import java.io.Writer;

/** To be written. */
public final class GeoJsonWriter {
    public static void write(Network network, Writer text) throws IOException {
        throw new UnsupportedOperationException();
    }
}
