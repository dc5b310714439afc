package io.weaklink.render;

import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows stand for elements of the map. The terminal, the window and the report write the same ones.
 *
 * @param note what the table holds, or why it is empty
 * @param total the rows that there would be if none were left out
 */
public record Listing(Phrase note, List<Column> columns, List<Row> rows, int total) {
    public static final Listing EMPTY = new Listing(Phrase.NONE, List.of(), List.of(), 0);

    /** No table, and why. */
    public static Listing saying(String why) {
        return new Listing(Phrase.of(why), List.of(), List.of(), 0);
    }

    /** To follow the note, for a reader who cannot ask for more rows. */
    public String omission() {
        return rows.size() < total ? " These are the first " + Words.grouped(rows.size()) + "." : "";
    }

    /** How a column is set. */
    public enum Kind {
        TEXT,
        /** Sorted by value, and set flush right. */
        NUMBER,
        /** Sorted by value. The terminal sets it flush left, so that the nines line up. */
        PROBABILITY
    }

    /**
     * A heading.
     *
     * @param id what code knows it by, whatever its title becomes
     * @param detail whether a narrow table can do without it
     */
    public record Column(String id, String title, String meaning, Kind kind, boolean detail) {
        Column(String id, String title, String meaning, Kind kind) {
            this(id, title, meaning, kind, false);
        }

        public boolean numeric() {
            return kind != Kind.TEXT;
        }
    }

    /**
     * What a cell shows, and in a numeric column what it sorts by.
     *
     * @param level the class of its colour on the map; negative if it has none
     */
    public record Cell(Phrase text, double value, int level) {
        public static final Cell BLANK = of("");

        Cell(Phrase text, double value) {
            this(text, value, -1);
        }

        Cell coloured(int shown) {
            return new Cell(text, value, shown);
        }

        static Cell of(String text) {
            return of(text, 0);
        }

        static Cell of(String text, double value) {
            return new Cell(Phrase.of(text), value);
        }

        static Cell of(String full, String brief) {
            return new Cell(new Phrase(full, brief), 0);
        }

        static Cell of(int count) {
            return of(Integer.toString(count), count);
        }

        static Cell of(Probability probability) {
            return new Cell(new Phrase(Words.probability(probability), Words.brief(probability)), probability.log());
        }

        public String brief() {
            return text.brief();
        }
    }

    /** One row. Its cells are worded when first asked for, since a window shows a few of thousands. */
    public static final class Row {
        private final List<Element> elements;
        private final Supplier<List<Cell>> wording;
        private @Nullable List<Cell> cells;

        private Row(List<Element> elements, Supplier<List<Cell>> wording) {
            this.elements = elements;
            this.wording = wording;
        }

        /** What it lights up on the map. */
        public List<Element> elements() {
            return elements;
        }

        public List<Cell> cells() {
            if (cells == null) {
                cells = wording.get();
            }
            return cells;
        }
    }

    /** Builds a listing with a numbered row for each item, one column at a time. */
    static final class Builder<T> {
        private final List<T> items;
        private final Function<T, List<Element>> elements;
        private final List<Column> columns =
                new ArrayList<>(List.of(new Column("place", "#", "Its place in the list", Kind.NUMBER)));
        private final List<Function<T, Cell>> cells = new ArrayList<>();

        Builder(List<T> items, Function<T, List<Element>> elements) {
            this.items = items;
            this.elements = elements;
        }

        Builder<T> add(Column column, Function<T, Cell> cell) {
            return addIf(true, column, cell);
        }

        Builder<T> addIf(boolean applies, Column column, Function<T, Cell> cell) {
            if (applies) {
                columns.add(column);
                cells.add(cell);
            }
            return this;
        }

        /** With the first so many rows, or all if that is 0. */
        Listing build(Phrase note, int most) {
            List<Row> rows = new ArrayList<>();
            for (T item : most == 0 ? items : items.subList(0, Math.min(most, items.size()))) {
                int place = rows.size() + 1;
                rows.add(new Row(elements.apply(item), () -> cellsOf(place, item)));
            }
            return new Listing(note, List.copyOf(columns), rows, items.size());
        }

        private List<Cell> cellsOf(int place, T item) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(place)));
            cells.forEach(cell -> row.add(cell.apply(item)));
            return row;
        }
    }
}
