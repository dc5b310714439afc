package io.weaklink.desktop.widget;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import io.weaklink.analysis.Verdict;
import io.weaklink.render.paint.Palette;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** Light or dark. */
public final class Theme {
    private Theme() {}

    public static void apply(boolean dark) {
        // FlatLaf would draw its own title bar on Windows, with the menus in it, and under Wine neither shows.
        System.setProperty(FlatSystemProperties.USE_WINDOW_DECORATIONS, "false");
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    public static Palette palette() {
        return FlatLaf.isLafDark() ? Palette.DARK : Palette.LIGHT;
    }

    /** Two sites and the weak link between them. */
    public static Image icon() {
        BufferedImage icon = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = icon.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Palette.LIGHT.of(3));
        pen.setStroke(new BasicStroke(11));
        pen.drawLine(16, 48, 48, 16);
        pen.setColor(Palette.LIGHT.route());
        pen.fillOval(2, 36, 26, 26);
        pen.fillOval(36, 2, 26, 26);
        pen.dispose();
        return icon;
    }

    /** The style of text that states a verdict. Words and a sign say the same, so colour never has to. */
    public static String styleOf(Optional<Verdict> verdict) {
        if (verdict.equals(Optional.of(Verdict.MET))) {
            return colors("#0b5c3a", "#dcf2e6", "#9ff0c4", "#1d4533");
        }
        return verdict.equals(Optional.of(Verdict.NOT_MET))
                ? colors("#a01c10", "#fde3df", "#ffb9af", "#5a2622")
                : colors("#39414f", "#e4e7ec", "#d5dae2", "#4a4e52");
    }

    public static String signOf(Optional<Verdict> verdict) {
        return verdict.isEmpty()
                ? ""
                : verdict.get() == Verdict.MET ? "✓ " : verdict.get() == Verdict.NOT_MET ? "✗ " : "? ";
    }

    public static String cautionStyle() {
        return "[light]foreground: #8a5a00; [dark]foreground: #f0c060";
    }

    private static String colors(String lightText, String lightGround, String darkText, String darkGround) {
        return "[light]foreground: " + lightText + "; [light]background: " + lightGround + "; [dark]foreground: "
                + darkText + "; [dark]background: " + darkGround;
    }
}
