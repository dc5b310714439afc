package io.weaklink.format.table;

import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.TextCursor;
import java.util.ArrayList;
import java.util.List;

/** Cuts a line into cells at its spaces. */
final class SpacedCells {
    private SpacedCells() {}

    /**
     * Double quotes hold a name with spaces, a {@code %} goes with the number before it, a Python dictionary is one
     * cell, and a {@code #} after the first cell begins a comment.
     */
    static List<String> of(String line) {
        String text = TextCursor.trim(line.startsWith("#") ? "#" + TextCursor.trim(line.substring(1)) : line);
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at < text.length() && cells.size() <= FileLimits.MOST_ATTRIBUTES) {
            char first = text.charAt(at);
            int close = first == '"' ? text.indexOf('"', at + 1) : -1;
            int end = close > 0 ? close + 1 : endOfWord(text, at);
            if (close > 0) {
                cells.add(TextCursor.trim(text.substring(at + 1, close)));
            } else if (cells.size() >= 2 && (first == '#' || first == '{')) {
                cells.addAll(first == '{' ? List.of(text.substring(at)) : List.of());
                break;
            } else if (first == '%' && end == at + 1 && cells.size() > 2) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + "%");
            } else if (end > at) {
                cells.add(text.substring(at, end));
            }
            at = Math.max(end, at + 1);
        }
        return cells;
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && !TextCursor.isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
