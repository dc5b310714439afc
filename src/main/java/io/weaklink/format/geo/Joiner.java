package io.weaklink.format.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one link of pieces that meet end to end, where no point and no third line is. */
final class Joiner {
    private final LineFigures figures;
    private final Map<Site, List<Integer>> meeting = new HashMap<>();
    private final List<Span> pieces;
    private final boolean[] taken;

    private Joiner(List<Span> pieces, LineFigures figures) {
        this.pieces = pieces;
        this.figures = figures;
        taken = new boolean[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            for (Site end : List.of(pieces.get(i).from(), pieces.get(i).to())) {
                if (end.isBare()) {
                    meeting.computeIfAbsent(end, key -> new ArrayList<>(2)).add(i);
                }
            }
        }
    }

    static List<Span> join(List<Span> pieces, LineFigures figures) {
        Joiner joiner = new Joiner(pieces, figures);
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (!joiner.taken[i]) {
                List<Span> row = joiner.rowThrough(i);
                // As one loop, a ring would lose its far side.
                boolean isRing =
                        row.get(0).from().equals(row.get(row.size() - 1).to());
                spans.addAll(isRing || row.size() == 1 ? row : List.of(Span.joined(row)));
            }
        }
        return spans;
    }

    private List<Span> rowThrough(int index) {
        taken[index] = true;
        Span middle = pieces.get(index);
        List<Span> row = new ArrayList<>();
        onwardFrom(middle.from(), middle.line()).forEach(piece -> row.add(piece.reversed()));
        Collections.reverse(row);
        row.add(middle);
        row.addAll(onwardFrom(middle.to(), middle.line()));
        return row;
    }

    private List<Span> onwardFrom(Site start, Line line) {
        List<Span> row = new ArrayList<>();
        Site end = start;
        for (List<Integer> here = meeting.get(end); here != null && here.size() == 2; here = meeting.get(end)) {
            int next = here.get(taken[here.get(0)] ? 1 : 0);
            Span piece = pieces.get(next);
            if (taken[next] || !figures.canJoin(line, piece.line())) {
                break;
            }
            taken[next] = true;
            row.add(piece.from().equals(end) ? piece : piece.reversed());
            end = row.get(row.size() - 1).to();
        }
        return row;
    }
}
