package io.weaklink.format.drawio;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.xml.XmlCursor;
import io.weaklink.remedy.Remedy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one page of a draw.io file, or of an SVG that holds one. {@link PageReader} gives its cells, {@link Wiring}
 * finds the network in them, and {@link Elements} names its parts. JGraphX's codec is not used because it makes objects
 * of the classes that a file names.
 */
public final class DrawIoReader {
    private final Source source;
    private final @Nullable String wanted;
    private final Packing packing;
    private final List<String> pages = new ArrayList<>();
    private @Nullable Wiring chosen;
    private int chosenPage;

    private DrawIoReader(Source source, ReadOptions options) {
        this.source = source;
        wanted = options.sheet().orElse(null);
        packing = new Packing(source.limits);
    }

    /** Reads on from the root element. */
    public static Draft read(Source source, XmlCursor xml, ReadOptions options) throws IOException {
        DrawIoReader reader = new DrawIoReader(source, options);
        if (xml.name().equals("svg")) {
            String content = xml.attribute("content");
            if (content == null || content.isBlank()) {
                throw source.error("it is an SVG picture with no diagram in it, and not GraphML or another network "
                        + "format. In draw.io, save it as .drawio, or export it with a copy of the diagram.");
            }
            reader.packing.open(content, xml, reader::file);
        } else {
            reader.file(xml);
        }
        xml.skip();
        return reader.draft();
    }

    private void file(XmlCursor xml) throws IOException {
        if (!xml.name().equals("mxfile")) {
            addPage(null, xml);
            model(xml);
            return;
        }
        while (xml.nextChild()) {
            if (xml.name().equals("diagram")) {
                addPage(xml.attribute("name"), xml);
                page(xml);
            } else {
                xml.skip();
            }
        }
    }

    private void addPage(@Nullable String name, XmlCursor xml) {
        pages.add(name == null || name.isBlank() ? "Page-" + (pages.size() + 1) : name.strip());
        if (pages.size() > FileLimits.MOST_ATTRIBUTES) {
            throw xml.error("it has more than 1,000 pages, which is the limit.");
        }
    }

    /** Whether the page that has just begun may be the one to read. */
    private boolean isCandidate() {
        return wanted == null
                ? chosen == null || chosen.wires.isEmpty()
                : chosen == null && Names.same(wanted, pages.get(pages.size() - 1));
    }

    private void page(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild(text)) {
            model(xml);
        }
        if (isCandidate() && !text.toString().isBlank()) {
            packing.open(text.toString(), xml, this::model);
        }
    }

    private void model(XmlCursor xml) throws IOException {
        if (isCandidate() && xml.name().equals("mxGraphModel")) {
            Wiring wiring = new Wiring(PageReader.read(source, xml), source);
            if (chosen == null || !wiring.wires.isEmpty()) {
                chosen = wiring;
                chosenPage = pages.size() - 1;
            }
        } else {
            xml.skip();
        }
    }

    private Draft draft() {
        if (wanted != null && pages.stream().noneMatch(page -> Names.same(wanted, page))) {
            throw source.error("it has no page \"" + wanted + "\". Its pages are " + Remarks.some(pages, 20) + ".");
        } else if (chosen == null || (chosen.wires.isEmpty() && !chosen.isOurs())) {
            throw source.error((wanted == null ? "the diagram" : "the page \"" + wanted + "\"")
                    + " has no line that joins two shapes. In draw.io, drag each end of a line onto its shape.");
        }
        Draft draft = new Draft(source);
        draft.losses.add(Loss.GRAPHICS);
        if (pages.size() > 1) {
            draft.losses.add(Loss.OTHER_GRAPHS);
        }
        if (pages.size() > 1 && wanted == null) {
            String name = pages.remove(chosenPage);
            draft.warnings.add("Only the page \"" + name + "\" is read, and not " + Remarks.some(pages, 20) + ". "
                    + Remedy.CHOOSE_SHEET);
        }
        new Elements(chosen, draft).add();
        return draft;
    }
}
