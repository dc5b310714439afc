package io.weaklink.render.paint;

/** A still picture of a known size. */
public interface Drawing {
    int width();

    int height();

    /** A description for screen readers. */
    String title();

    void paint(Surface surface);

    default String svg() {
        SvgSurface surface = new SvgSurface(width(), height(), title());
        paint(surface);
        return surface.finish();
    }
}
