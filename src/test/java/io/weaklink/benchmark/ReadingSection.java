package io.weaklink.benchmark;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Network;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.ref.Reference;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.csv.CSVImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.gml.GmlImporter;
import org.jgrapht.nio.graphml.SimpleGraphMLImporter;
import org.jgrapht.nio.json.JSONImporter;
import org.jgrapht.util.SupplierUtil;

/**
 * Times reading 50,000 and 500,000 links in each format. There are half
 * as many nodes, and each link has an availability of its own. JGraphT's importers are timed on the smaller file. A
 * second table times maps of 5,000 and 50,000 lines that name no ends.
 */
public final class ReadingSection {
    private static final int SMALL = 50_000;
    private static final int LARGE = 500_000;

    /** In a node's or link's text, I is its number, S and T are its ends, and P is its availability. */
    private record Format(String name, String head, String node, String middle, String link, String tail) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "GraphML",
                    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><key id='p' for='edge' attr.name='p' "
                            + "attr.type='double'/><graph edgedefault='undirected'>",
                    "<node id='I'/>",
                    "",
                    "<edge source='S' target='T'><data key='p'>P</data></edge>",
                    "</graph></graphml>"),
            new Format("GML", "graph [", "node [ id I ]", "", "edge [ source S target T p P ]", "]"),
            new Format("DOT", "graph {", "I;", "", "S -- T [p=P];", "}"),
            new Format("SNDlib text", "?SNDlib\nNODES (", "I", ")\nLINKS (", "LI ( S T ) 0 0 0 P ( )", ")"),
            new Format(
                    "SNDlib XML",
                    "<network><networkStructure><nodes>",
                    "<node id='I'/>",
                    "</nodes><links>",
                    "<link id='LI'><source>S</source><target>T</target><p>P</p></link>",
                    "</links></networkStructure></network>"),
            new Format(
                    "JSON",
                    "{\"nodes\": [{\"id\": \"x\"}",
                    ",{\"id\": \"I\"}",
                    "], \"edges\": [{\"source\": \"x\", \"target\": \"0\"}",
                    ",{\"source\": \"S\", \"target\": \"T\", \"p\": P}",
                    "]}"),
            new Format("CSV", "source,target,p", "", "", "S,T,P", ""),
            new Format("u v p", "", "", "", "S T P", ""),
            new Format("xlsx", "", "", "", "", ""));

    private ReadingSection() {}

    /** In a process of its own, with the heap that the limits on files are set for, and a collector that frees all. */
    static void printInOwnProcess() throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(List.of(java.toString(), "-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"));
        command.addAll(List.of("-XX:MarkSweepDeadRatio=0", "-cp", classPath, ReadingSection.class.getName()));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("Reading failed");
        }
    }

    public static void main(String[] none) throws IOException {
        Markdown.header(
                "Format", "50,000 links", "JGraphT takes", "500,000 links", "File", "Growth in time", "In memory");
        Path file = Files.createTempFile("weaklink", null);
        try {
            for (Format format : FORMATS) {
                measure(format, file);
            }
            measureSnapping(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void measure(Format format, Path file) throws IOException {
        write(format, SMALL, file);
        double small = bestSeconds(6, () -> read(file, SMALL));
        long smallBytes = bytesHeldBy(() -> read(file, SMALL));
        GraphImporter<String, DefaultEdge> peer = peer(format.name());
        String ratio = peer == null
                ? ""
                : String.format(Locale.ROOT, "%.1f×", bestSeconds(3, () -> imported(peer, file)) / small);
        write(format, LARGE, file);
        double large = bestSeconds(2, () -> read(file, LARGE));
        long largeBytes = bytesHeldBy(() -> read(file, LARGE));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %s | %.1f s | %d MB | %.1f× | %d and %d MB |%n",
                format.name(),
                small,
                ratio,
                large,
                Files.size(file) >> 20,
                large / small,
                smallBytes >> 20,
                largeBytes >> 20);
    }

    private static void measureSnapping(Path file) throws IOException {
        Markdown.header("Lines of 50 points", "5,000", "50,000", "File", "Growth in time");
        for (boolean kml : new boolean[] {false, true}) {
            writeMap(5_000, kml, file);
            double small = bestSeconds(6, () -> read(file, 5_000));
            writeMap(50_000, kml, file);
            // Two lines meet beyond the last, short row, and are joined.
            double large = bestSeconds(2, () -> read(file, 49_999));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f s | %.1f s | %d MB | %.1f× |%n",
                    kml ? "KML" : "GeoJSON",
                    small,
                    large,
                    Files.size(file) >> 20,
                    large / small);
        }
    }

    /** A grid of points, each with a winding line to the east and one to the north that stop about 20 m short. */
    private static void writeMap(int lines, boolean kml, Path file) throws IOException {
        String feature = kml
                ? "<Placemark><%1$s><coordinates>%2$s</coordinates></%1$s></Placemark>%n"
                : "{\"type\":\"Feature\",\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}%n";
        int side = (int) Math.sqrt(lines / 2.0);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(kml ? "<kml>" : "{\"type\":\"FeatureCollection\",\"features\":[");
            for (int node = 0; node < lines / 2; node++) {
                int column = node % side;
                int row = node / side;
                double x = 20 + 0.02 * column;
                double y = 45 + 0.02 * row;
                out.write((kml || node == 0 ? "" : ",") + feature.formatted("Point", position(x, y, kml)));
                for (boolean east : new boolean[] {true, false}) {
                    StringJoiner route = kml ? new StringJoiner(" ") : new StringJoiner(",", "[", "]");
                    for (int i = 0; i < 50; i++) {
                        double along = 0.0002 + 0.0004 * i;
                        double aside = 0.001 * Math.sin(i * Math.PI * 4 / 49);
                        route.add(position(x + (east ? along : aside), y + (east ? aside : along), kml));
                    }
                    out.write((kml ? "" : ",") + feature.formatted("LineString", route));
                }
            }
            out.write(kml ? "</kml>" : "]}");
        }
    }

    private static String position(double longitude, double latitude, boolean kml) {
        String pair = Math.rint(longitude * 1e6) / 1e6 + "," + Math.rint(latitude * 1e6) / 1e6;
        return kml ? pair : "[" + pair + "]";
    }

    private static Network read(Path file, int links) {
        Network network = NetworkFiles.read(file);
        if (network.links().size() < links) {
            throw new IllegalStateException("Only " + network.links().size() + " links were read");
        }
        return network;
    }

    private static GraphImporter<String, DefaultEdge> peer(String format) {
        return switch (format) {
            case "GraphML" -> {
                SimpleGraphMLImporter<String, DefaultEdge> fastest = new SimpleGraphMLImporter<>();
                fastest.setSchemaValidation(false);
                yield fastest;
            }
            case "GML" -> new GmlImporter<>();
            case "DOT" -> new DOTImporter<>();
            case "JSON" -> new JSONImporter<>();
            case "CSV" -> new CSVImporter<>(CSVFormat.EDGE_LIST);
            default -> null;
        };
    }

    private static Object imported(GraphImporter<String, DefaultEdge> importer, Path file) {
        Graph<String, DefaultEdge> graph =
                new Pseudograph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
        importer.importGraph(graph, file.toFile());
        return graph;
    }

    private static double bestSeconds(int runs, Supplier<Object> work) {
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            System.gc();
            double start = processorSeconds();
            work.get();
            best = Math.min(best, processorSeconds() - start);
        }
        return best;
    }

    /** Of all threads, the collector's too. Unlike the clock, it does not count other programs. */
    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static long bytesHeldBy(Supplier<Object> work) {
        long before = bytesInUse();
        Object result = work.get();
        long held = bytesInUse() - before;
        Reference.reachabilityFence(result);
        return held;
    }

    private static long bytesInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void write(Format format, int links, Path file) throws IOException {
        if (format.name().equals("xlsx")) {
            writeWorkbook(links, file);
            return;
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(format.head() + "\n");
            for (int node = 0; node < links / 2 && !format.node().isEmpty(); node++) {
                out.write(format.node().replace("I", "" + node) + "\n");
            }
            out.write(format.middle().isEmpty() ? "" : format.middle() + "\n");
            for (int link = 0; link < links; link++) {
                List<String> cells = cells(link, links);
                out.write(format.link()
                                .replace("I", "" + link)
                                .replace("S", cells.get(0))
                                .replace("T", cells.get(1))
                                .replace("P", cells.get(2))
                        + "\n");
            }
            out.write(format.tail());
        }
    }

    private static void writeWorkbook(int links, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Benchmark", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Links");
            sheet.value(0, 0, "source");
            sheet.value(0, 1, "target");
            sheet.value(0, 2, "p");
            for (int link = 0; link < links; link++) {
                List<String> cells = cells(link, links);
                sheet.value(link + 1, 0, cells.get(0));
                sheet.value(link + 1, 1, cells.get(1));
                sheet.value(link + 1, 2, new BigDecimal(cells.get(2)));
            }
        }
    }

    /** A ring, and a chord from each node. */
    private static List<String> cells(int link, int links) {
        int nodes = links / 2;
        return List.of("" + link % nodes, "" + (link + (link < nodes ? 1 : 97)) % nodes, "0.99" + link);
    }
}
