package io.weaklink.render.paint;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The formats that a {@link Drawing} is written in. Neither needs a display. */
public enum ImageKind {
    PNG,
    SVG;

    /** Pixels per unit; two keep a PNG sharp on a slide. */
    private static final int PNG_DENSITY = 2;

    /** The kind that the file's extension names, if any. */
    public static Optional<ImageKind> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(kind -> name.endsWith("." + kind.extension()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Drawing drawing, OutputStream out) throws IOException {
        if (this == SVG) {
            out.write(drawing.svg().getBytes(StandardCharsets.UTF_8));
            return;
        }
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(
                    RasterSurface.image(drawing.width(), drawing.height(), PNG_DENSITY, drawing::paint), "png", stream);
        }
    }
}
