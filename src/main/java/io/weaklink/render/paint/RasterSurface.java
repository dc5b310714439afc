package io.weaklink.render.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Paints with Java 2D. */
public final class RasterSurface implements Surface {
    private final Graphics2D graphics;
    private final Deque<AffineTransform> origins = new ArrayDeque<>();

    public RasterSurface(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** An image that the caller paints, with {@code density} pixels per unit. */
    public static BufferedImage image(int width, int height, double density, Consumer<Surface> painter) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width * density), (int) Math.ceil(height * density), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        painter.accept(new RasterSurface(graphics));
        graphics.dispose();
        return image;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    @Override
    public void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        float @Nullable [] dashes = pen.dash() == 0 ? null : new float[] {(float) pen.dash(), (float) pen.gap()};
        graphics.setColor(pen.color());
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    public void write(String text, double x, double y, Lettering lettering, Color color) {
        graphics.setColor(color);
        graphics.setFont(lettering.font);
        graphics.drawString(text, (float) x, (float) (y + lettering.baseline()));
    }

    @Override
    public void pin(double x, double y) {
        origins.push(graphics.getTransform());
        graphics.translate(x, y);
    }

    @Override
    public void element(int number, Supplier<List<String>> description, Shape outline) {
        pin(0, 0);
    }

    @Override
    public void end() {
        graphics.setTransform(origins.pop());
    }
}
