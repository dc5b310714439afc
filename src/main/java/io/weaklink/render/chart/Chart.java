package io.weaklink.render.chart;

import io.weaklink.render.paint.Drawing;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import io.weaklink.render.paint.Surface.Pen;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Paints a {@link Plot}. It uses the map's surfaces rather than a chart library, so that a chart is the same in the
 * window, in PNG, and in an SVG whose text is still text.
 */
public final class Chart implements Drawing {
    /** Okabe and Ito's colours for any colour vision; dashes tell the lines apart as well. */
    private static final int[] COLORS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x8a8f98, 0x7b4fb3
    };

    private static final double[] DASHES = {0, 9, 2};
    private static final Lettering TITLE = new Lettering(19, true);
    private static final Lettering TEXT = new Lettering(12, false);
    private static final Lettering NOTE = new Lettering(11, false);
    private static final double PADDING = 14;
    private static final double KEY_LINE = 34;
    private static final double WIDEST_NAME = 280;

    private final Plot plot;
    private final Palette palette;
    private final int width;
    private final int height;
    private final List<String> notes;
    private final List<Scale.Tick> across;
    private final List<Scale.Tick> up;
    private final Rectangle2D frame;

    public Chart(Plot plot, Palette palette, int width, int height) {
        this.plot = plot;
        this.palette = palette;
        this.width = width;
        this.height = height;
        notes = plot.notes().isEmpty() ? List.of() : NOTE.wrapped(String.join(" ", plot.notes()), width - 2 * PADDING);
        List<Point2D> points = plot.series().stream()
                .flatMap(series -> series.points().stream())
                .toList();
        across = ticks(plot.x().scale(), points.stream().map(Point2D::getX));
        up = ticks(
                plot.y().scale(),
                Stream.concat(points.stream().map(Point2D::getY), plot.requirements().keySet().stream()));
        double left = PADDING
                + 8
                + up.stream()
                        .mapToDouble(tick -> TEXT.width(tick.label()))
                        .max()
                        .orElse(0);
        double top =
                notesTop() + notes.size() * NOTE.lineHeight() + (notes.isEmpty() ? 0 : 10) + 1.8 * TEXT.lineHeight();
        double right = 2 * PADDING
                + (plot.series().size() > 1
                        ? keyWidth()
                        : TEXT.width(across.get(across.size() - 1).label()) / 4);
        frame = new Rectangle2D.Double(
                left, top, width - left - right, height - top - PADDING - 2.6 * TEXT.lineHeight());
    }

    private static List<Scale.Tick> ticks(Scale scale, Stream<Double> values) {
        double[] positions = values.mapToDouble(scale::position)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return positions.length == 0 ? scale.ticks(0, 1) : scale.ticks(positions[0], positions[positions.length - 1]);
    }

    private double notesTop() {
        return plot.title().isEmpty() ? PADDING / 2 : PADDING + TITLE.lineHeight() + 4;
    }

    private double keyWidth() {
        return KEY_LINE
                + 8
                + plot.series().stream()
                        .mapToDouble(series -> TEXT.width(TEXT.fitted(series.name(), WIDEST_NAME)))
                        .max()
                        .orElse(0);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public String title() {
        return plot.title().isEmpty()
                ? plot.y().title() + " against " + plot.x().title()
                : plot.title();
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(Shapes.box(0, 0, width, height, 0), palette.paper());
        if (!plot.title().isEmpty()) {
            surface.write(TITLE.fitted(plot.title(), width - 2 * PADDING), PADDING, PADDING, TITLE, palette.ink());
        }
        for (int i = 0; i < notes.size(); i++) {
            surface.write(notes.get(i), PADDING, notesTop() + i * NOTE.lineHeight(), NOTE, palette.faintInk());
        }
        paintAxes(surface);
        for (int i = 0; i < plot.series().size(); i++) {
            paintSeries(plot.series().get(i), penOf(i), surface);
        }
        plot.requirements().forEach((value, label) -> paintRequirement(value, label, surface));
        if (plot.series().size() > 1) {
            paintKey(surface);
        }
    }

    private void paintAxes(Surface surface) {
        Pen grid = new Pen(palette.tint(palette.quiet(), 0.45), 1);
        double written = Double.NEGATIVE_INFINITY;
        for (Scale.Tick tick : across) {
            double x = xOf(tick.position());
            double half = TEXT.width(tick.label()) / 2;
            surface.stroke(new Line2D.Double(x, frame.getMinY(), x, frame.getMaxY()), grid);
            if (x - half > written + 6) {
                surface.write(tick.label(), x - half, frame.getMaxY() + 5, TEXT, palette.faintInk());
                written = x + half;
            }
        }
        for (Scale.Tick tick : up) {
            double y = yOf(tick.position());
            surface.stroke(new Line2D.Double(frame.getMinX(), y, frame.getMaxX(), y), grid);
            surface.write(
                    tick.label(),
                    frame.getMinX() - 6 - TEXT.width(tick.label()),
                    y - TEXT.lineHeight() / 2,
                    TEXT,
                    palette.faintInk());
        }
        String below = plot.x().title();
        surface.write(
                below,
                frame.getCenterX() - TEXT.width(below) / 2,
                frame.getMaxY() + 1.6 * TEXT.lineHeight(),
                TEXT,
                palette.ink());
        surface.write(plot.y().title(), PADDING, frame.getMinY() - 1.7 * TEXT.lineHeight(), TEXT, palette.ink());
    }

    private void paintSeries(Plot.Series series, Pen pen, Surface surface) {
        Path2D line = new Path2D.Double();
        for (Point2D point : series.points()) {
            double x = xOf(plot.x().scale().position(point.getX()));
            double y = yOf(plot.y().scale().position(point.getY()));
            if (!Double.isFinite(x + y)) {
                continue;
            }
            Point2D last = line.getCurrentPoint();
            if (last == null) {
                line.moveTo(x, y);
            } else if (series.stairs()) {
                line.lineTo(x, last.getY());
            }
            line.lineTo(x, y);
            if (series.stairs()) {
                surface.pin(x, y);
                surface.fill(Shapes.disc(series.points().size() > 30 ? 2 : 3.5), pen.color());
                surface.end();
            }
        }
        surface.stroke(line, pen);
    }

    private void paintRequirement(double value, String label, Surface surface) {
        double y = yOf(plot.y().scale().position(value));
        if (Double.isFinite(y)) {
            surface.stroke(new Line2D.Double(frame.getMinX(), y, frame.getMaxX(), y), new Pen(palette.ink(), 1.2, 5));
            double top = y - NOTE.lineHeight() - 2;
            double left = clearest(NOTE.width(label), top + NOTE.lineHeight() / 2);
            surface.fill(
                    Shapes.box(left - 3, top, NOTE.width(label) + 6, NOTE.lineHeight(), 3),
                    Palette.translucent(palette.paper(), 0.85));
            surface.write(label, left, top, NOTE, palette.ink());
        }
    }

    /** The left edge for a text of this width, at this y, that keeps it farthest from the data points. */
    private double clearest(double textWidth, double y) {
        return DoubleStream.of(1, 0.75, 0.5, 0.25)
                .map(share -> frame.getMinX() + share * (frame.getWidth() - textWidth - 4))
                .boxed()
                .max(Comparator.comparingDouble(left -> plot.series().stream()
                        .flatMap(series -> series.points().stream())
                        .mapToDouble(point -> Point2D.distance(
                                left + textWidth / 2,
                                y,
                                xOf(plot.x().scale().position(point.getX())),
                                yOf(plot.y().scale().position(point.getY()))))
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    /** Lists the series by their last values, highest first, to match the lines beside the key. */
    private void paintKey(Surface surface) {
        List<Integer> order = IntStream.range(0, plot.series().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> {
                    List<Point2D> points = plot.series().get(i).points();
                    return -plot.y()
                            .scale()
                            .position(points.get(points.size() - 1).getY());
                }))
                .toList();
        double left = frame.getMaxX() + PADDING;
        double y = frame.getMinY() + TEXT.lineHeight() / 2;
        for (int i : order) {
            surface.stroke(new Line2D.Double(left, y, left + KEY_LINE, y), penOf(i));
            surface.write(
                    TEXT.fitted(plot.series().get(i).name(), WIDEST_NAME),
                    left + KEY_LINE + 8,
                    y - TEXT.lineHeight() / 2,
                    TEXT,
                    palette.ink());
            y += 1.4 * TEXT.lineHeight();
        }
    }

    private Pen penOf(int series) {
        return new Pen(
                plot.series().size() == 1 ? palette.route() : new Color(COLORS[series % COLORS.length]),
                2.2,
                DASHES[series % DASHES.length]);
    }

    private double xOf(double position) {
        return frame.getMinX() + frame.getWidth() * share(position, across);
    }

    private double yOf(double position) {
        return frame.getMaxY() - frame.getHeight() * share(position, up);
    }

    private static double share(double position, List<Scale.Tick> ticks) {
        return (position - ticks.get(0).position())
                / (ticks.get(ticks.size() - 1).position() - ticks.get(0).position());
    }
}
