package io.weaklink.cli.report;

import io.weaklink.analysis.CutList;
import io.weaklink.cli.output.Fields;
import io.weaklink.cli.output.Output;
import io.weaklink.cli.output.Report;
import io.weaklink.cli.output.TextTable;
import io.weaklink.network.Element;
import io.weaklink.render.Words;
import java.util.List;

/** The minimal cuts of one direction. */
public final class CutsReport implements Report {
    private final CutList list;
    private final int top;

    public CutsReport(CutList list, int top) {
        this.list = list;
        this.top = top;
    }

    @Override
    public void text(Output out) {
        out.line("From " + list.direction());
        String size = "up to " + Words.count(list.maxSize(), "element");
        if (list.whyUnreachable().isPresent()) {
            out.wrapped(
                    "  ",
                    "There is nothing left to cut. " + list.whyUnreachable().get());
            return;
        } else if (list.cuts().isEmpty()) {
            out.wrapped("  ", "No failure of " + size + " breaks it. Elements that never fail are left out.");
            return;
        }
        out.wrapped(
                "  ",
                "It has exactly " + Words.count(list.cuts().size(), "minimal cut") + " of " + size
                        + ". Each breaks it when all its elements are down at once; a cut of one is a single point "
                        + "of failure. Elements that never fail are left out.");
        out.line("");
        TextTable table = new TextTable(">#", "Probability", ">Size", "Elements");
        int place = 0;
        for (CutList.Cut cut : TextTable.first(top, list.cuts())) {
            table.add(
                    Integer.toString(++place),
                    Words.probability(cut.probability()),
                    Integer.toString(cut.elements().size()),
                    String.join(" + ", Fields.each(cut.elements(), Element::toString)));
        }
        table.print(out, list.cuts().size());
    }

    @Override
    public Fields json() {
        return Fields.of(list.direction())
                .put("maxSize", list.maxSize())
                .put("exact", true)
                .put("reason", list.whyUnreachable())
                .put(
                        "cuts",
                        Fields.each(
                                list.cuts(),
                                cut -> new Fields()
                                        .put("elements", Fields.each(cut.elements(), Fields::of))
                                        .put("probability", cut.probability().value())));
    }

    @Override
    public List<String> columns() {
        return List.of("from", "to", "whileDown", "probability", "size", "elements", "needsAll");
    }

    @Override
    public List<Fields> rows() {
        return Fields.each(
                list.cuts(),
                cut -> Fields.rowOf(list.direction())
                        .put("probability", cut.probability().value())
                        .put("size", cut.elements().size())
                        .put("elements", Fields.references(cut.elements()))
                        .put("needsAll", list.direction().needsAll()));
    }
}
