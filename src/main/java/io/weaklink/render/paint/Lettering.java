package io.weaklink.render.paint;

import io.weaklink.render.Words;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** A size and weight of the system's sans-serif font, which borrows missing letters from other fonts. */
public final class Lettering {
    private static final FontRenderContext FRACTIONAL = new FontRenderContext(null, true, true);

    public final int size;
    final boolean bold;
    final Font font;

    public Lettering(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
        font = new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size);
    }

    public double width(String text) {
        return font.getStringBounds(text, FRACTIONAL).getWidth();
    }

    public double lineHeight() {
        return 1.25 * size;
    }

    /** How far below the top of a line its baseline is. */
    public double baseline() {
        return 0.97 * size;
    }

    /** Users' text on one line, cut short with an ellipsis if it is wider than this. */
    public String fitted(String text, double mostWidth) {
        String whole = Words.printable(text);
        // Letters are at least a pixel wide, so no more than this many can fit.
        int end = Math.min(whole.length(), (int) Math.max(1, mostWidth));
        String shown = end == whole.length() ? whole : shortened(whole, end);
        for (double width = width(shown); width > mostWidth && end > 1; width = width(shown)) {
            end = Math.max(1, Math.min(end - 1, (int) (end * mostWidth / width)));
            shown = shortened(whole, end);
        }
        return shown;
    }

    /** The text in lines that are no wider than this. */
    public List<String> wrapped(String text, double mostWidth) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + word) > mostWidth) {
                lines.add(fitted(line.strip(), mostWidth));
                line = "";
            }
            line += word + " ";
        }
        lines.add(fitted(line.strip(), mostWidth));
        return lines;
    }

    /** Whether text can be measured, which fails on a server with no fonts. */
    public static boolean hasFonts() {
        try {
            return new Lettering(12, false).width("Я") > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }

    private static String shortened(String text, int end) {
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "…";
    }
}
