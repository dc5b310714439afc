package io.weaklink.cli.job;

import io.weaklink.cli.option.Arguments;
import io.weaklink.cli.option.Flag;
import io.weaklink.cli.option.UsageException;
import io.weaklink.cli.report.CurveReport;
import io.weaklink.render.paint.ImageKind;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import java.util.List;
import java.util.Locale;

/** What the commands that draw have in common. */
public final class Pictures {
    private Pictures() {}

    public static void prepareToPaint() {
        // A display is not needed, so one that does not answer must not matter.
        System.setProperty("java.awt.headless", "true");
        if (!Lettering.hasFonts()) {
            throw new UsageException("Java finds no font to write the labels in. Install fontconfig and a font with "
                    + "Cyrillic letters; on Debian, the packages fontconfig and fonts-dejavu-core.");
        }
    }

    public static Palette palette(Arguments flags) {
        return flags.has(Flag.DARK) ? Palette.DARK : Palette.LIGHT;
    }

    public static void checkChartName(Arguments flags) {
        if (flags.has(Flag.OUTPUT) && ImageKind.of(flags.output()).isPresent()) {
            prepareToPaint();
        } else if (flags.has(Flag.OUTPUT)
                && !flags.output().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new UsageException(flags.output() + ": a chart's name must end in .png, .svg or .csv.");
        }
    }

    public static void saveChart(CurveReport report, List<String> statements, Job job) {
        report.save(job.flags.output(), statements, palette(job.flags));
        job.errors.line("Wrote " + job.flags.output() + ".");
    }
}
