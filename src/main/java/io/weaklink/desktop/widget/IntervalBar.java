package io.weaklink.desktop.widget;

import com.formdev.flatlaf.util.UIScale;
import io.weaklink.analysis.Bounds;
import io.weaklink.analysis.Progress;
import io.weaklink.failure.Probability;
import io.weaklink.render.paint.Palette;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.Optional;
import javax.swing.JComponent;

/** The guaranteed interval closing while a wide network is worked on, on a scale of nines, with the requirement. */
public final class IntervalBar extends JComponent {
    private static final int HEIGHT_IN_UNITS = 14;

    /** The scale reaches this many nines to each side of the estimate. */
    private static final double REACH = 1;

    private transient Bounds bounds = new Bounds(0, 1);
    private double centre = 1;
    private double allowed = Double.NaN;

    public IntervalBar() {
        setName("interval");
        setPreferredSize(new Dimension(1, UIScale.scale(HEIGHT_IN_UNITS)));
        setMinimumSize(getPreferredSize());
        setToolTipText("The guaranteed interval, with more reliable to the right; the tick is the requirement");
    }

    public void show(Progress progress, Optional<Probability> requirement) {
        bounds = progress.bounds();
        centre = progress.estimate().orElse(bounds.upper());
        allowed = requirement.isPresent() ? requirement.get().complement() : Double.NaN;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Palette palette = Theme.palette();
        int inset = getHeight() / 4;
        graphics.setColor(palette.tint(palette.quiet(), 0.5));
        graphics.fillRect(0, inset, getWidth(), getHeight() - 2 * inset);
        graphics.setColor(palette.route());
        int left = pixelOf(bounds.upper());
        graphics.fillRect(left, inset, Math.max(2, pixelOf(bounds.lower()) - left), getHeight() - 2 * inset);
        if (!Double.isNaN(allowed)) {
            graphics.setColor(palette.ink());
            graphics.fillRect(pixelOf(allowed), 0, 2, getHeight());
        }
    }

    private int pixelOf(double unreliability) {
        double share = 0.5 - Math.log10(unreliability / centre) / (2 * REACH);
        return (int) ((getWidth() - 2) * Math.max(0, Math.min(1, share)));
    }
}
