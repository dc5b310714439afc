package io.weaklink.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KmlTest {
    static final String KML = """
            <?xml version="1.0" encoding="windows-1251"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Map</name>
              <Folder><name>Sites</name>
                <Placemark><name>Київ</name><LookAt><longitude>1</longitude></LookAt>
                  <Point><coordinates> 30.5, 50.4, 0 </coordinates></Point></Placemark>
                <Placemark><name>Львів</name><Point><coordinates>24,49.8</coordinates></Point></Placemark>
              </Folder>
              <Folder><name>Cables</name>
                <Placemark><name>North</name>
                  <ExtendedData>
                    <Data name="availability"><displayName>A</displayName><value>0.9</value></Data>
                  </ExtendedData>
                  <LineString><coordinates>30.5,50.4,0 27,51,0
                    24,49.8,0</coordinates></LineString></Placemark>
                <Placemark><ExtendedData><SchemaData><SimpleData name="p">0.8</SimpleData></SchemaData></ExtendedData>
                  <MultiGeometry><Point><coordinates>27,49</coordinates></Point>
                    <LineString><coordinates>30.5,50.4 27,49</coordinates></LineString>
                    <LineString><coordinates>24,49.8 27,49</coordinates></LineString></MultiGeometry></Placemark>
                <Placemark>
                  <description><![CDATA[<table><tr><td>availability</td> <td>0.7</td></tr></table>]]></description>
                  <LineString><coordinates>30.5,50.4 24,49.8</coordinates></LineString></Placemark>
                <Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>1,1 2,2 1,2 1,1</coordinates>
                  </LinearRing></outerBoundaryIs></Polygon></Placemark>
                <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
              </Folder>
            </Document></kml>
            """;

    @TempDir
    Path folder;

    @Test
    void kmlIsReadPlainOrPacked() throws IOException {
        for (Network network :
                List.of(Samples.read(folder, KML), NetworkFiles.read(kmz(KML.getBytes("windows-1251"), 1)))) {
            assertThat(Samples.links(network)).containsExactly("Київ-Львів 0.9", "Київ-Львів 0.8", "Київ-Львів 0.7");
            assertThat(network.nodes()).hasSize(2);
            assertThat(network.links().get(0).attributes().get("folder")).hasValue("Cables");
            assertThat(String.join(" ", network.warnings())).contains("not followed", "Areas");
        }
    }

    @Test
    void aKmzPastTheSizeLimitIsRefused() throws IOException {
        Path file = kmz(" ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8), 257);
        assertThatThrownBy(() -> NetworkFiles.read(file)).hasMessageContaining("256 MB");
    }

    private Path kmz(byte[] content, int times) throws IOException {
        Path file = folder.resolve("map.kmz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("files/icon.png"));
            zip.putNextEntry(new ZipEntry("doc.kml"));
            for (int i = 0; i < times; i++) {
                zip.write(content);
            }
        }
        return file;
    }
}
