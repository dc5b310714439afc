package io.weaklink.render.paint;

/** A still picture of a known size. */
public interface Drawing {
    int width();

    int height();

    /** What it shows, for those who cannot see it. */
    String title();

    void paint(Surface surface);

    default String svg() {
        SvgSurface surface = new SvgSurface(width(), height(), title());
        paint(surface);
        return surface.finish();
    }
}
