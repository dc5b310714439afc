package io.weaklink.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks put together from XML, so that a test can hold what a spreadsheet saves and our writer never does. */
final class Workbooks {
    /** The styles are 1: percentage, 2: h:mm, 3: date, 4: a number with quoted text, 5: min, 6: Tage, 7: a typed %. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-422]d\\ mmm;@"/>
            <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days%&quot;"/>
            <numFmt numFmtId="166" formatCode="0\\ \\m\\i\\n;\\-0"/>
            <numFmt numFmtId="167" formatCode="0 &quot;Tage&quot;"/>
            <numFmt numFmtId="168" formatCode="0.0&quot;%&quot;"/></numFmts>
            <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/>
            <xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/>
            <xf numFmtId="167"/><xf numFmtId="168"/></cellXfs></styleSheet>""";

    private Workbooks() {}

    /** A row of cells. One that begins with {@code <} is XML, an empty one is left out, and any other is text. */
    static String row(int number, String... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int column = 0; column < cells.length; column++) {
            String cell = cells[column].startsWith("<")
                    ? cells[column]
                    : "<c t='inlineStr'><is><t>" + cells[column] + "</t></is></c>";
            row.append(
                    cells[column].isEmpty() ? "" : "<c r='" + (char) ('A' + column) + number + "'" + cell.substring(2));
        }
        return row + "</row>";
    }

    static String sheet(String... rows) {
        return "<worksheet><sheetData>" + String.join("", rows) + "</sheetData></worksheet>";
    }

    /** From each sheet's name and then its XML. A name that begins with a point is hidden. */
    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder targets = new StringBuilder("<Relationship Id='s' Type='x/styles' Target='styles.xml'/>"
                + "<Relationship Id='t' Type='x/sharedStrings' Target='/xl/strings.xml'/>");
        for (int i = 0; i < sheets.length; i += 2) {
            String state = sheets[i].startsWith(".") ? " state='hidden'" : "";
            listed.append("<sheet name='" + sheets[i] + "' r:id='r" + i + "'" + state + "/>");
            targets.append("<Relationship Id='r" + i + "' Type='x/worksheet' Target='sheet" + i + ".xml'/>");
            parts.put("xl/sheet" + i + ".xml", sheets[i + 1]);
        }
        parts.put("xl/workbook.xml", "<workbook><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        parts.put("xl/styles.xml", STYLES);
        parts.put("xl/strings.xml", "<sst><si><r><t>Ки</t></r><r><t>їв </t></r><rPh><t>x</t></rPh></si></sst>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
