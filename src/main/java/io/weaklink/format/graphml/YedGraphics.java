package io.weaklink.format.graphml;

import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/** Finds the label and the place in the drawing instructions that yEd and yEd Live keep inside {@code <data>}. */
final class YedGraphics {
    private YedGraphics() {}

    /** Reads the current element to its end, adding {@code label}, {@code x} and {@code y} if they are still absent. */
    static void read(XmlCursor xml, Map<String, String> found) throws IOException {
        switch (xml.name()) {
            case "NodeLabel", "EdgeLabel", "Label.Text" -> {
                addLabel(xml.text(), found);
                return;
            }
            case "Label" -> addLabel(Objects.requireNonNullElse(xml.attribute("Text"), ""), found);
            case "Geometry" -> addCentre(xml, found, "x", "width", "y", "height");
            case "RectD" -> addCentre(xml, found, "X", "Width", "Y", "Height");
            default -> {}
        }
        while (xml.nextChild()) {
            read(xml, found);
        }
    }

    private static void addLabel(String text, Map<String, String> found) {
        if (!text.isBlank()) {
            found.putIfAbsent("label", text.strip());
        }
    }

    private static void addCentre(
            XmlCursor xml, Map<String, String> found, String left, String width, String top, String height) {
        double x = number(xml, left) + number(xml, width) / 2;
        double y = number(xml, top) + number(xml, height) / 2;
        if (Double.isFinite(x) && Double.isFinite(y)) {
            found.putIfAbsent("x", Double.toString(x));
            found.putIfAbsent("y", Double.toString(y));
        }
    }

    private static double number(XmlCursor xml, String name) {
        String text = xml.attribute(name);
        try {
            return text == null ? 0 : Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
