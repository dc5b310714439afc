package io.weaklink.render;

import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows stand for elements of the map. The window and the report show the same ones.
 *
 * @param note what the table holds, or why it is empty
 */
public record Listing(String note, List<Column> columns, List<Row> rows) {
    /**
     * A heading.
     *
     * @param numeric whether its cells sort by value and are set flush right
     * @param detail whether a narrow table can do without it
     */
    public record Column(String title, String meaning, boolean numeric, boolean detail) {}

    /** What a cell shows, and in a numeric column what it sorts by. */
    public record Cell(String text, double value) {
        static Cell of(String text) {
            return new Cell(text, 0);
        }

        static Cell of(Probability probability) {
            return new Cell(Words.brief(probability), probability.log());
        }
    }

    /** One row. Its cells are worded when first asked for, since a window shows a few of thousands. */
    public static final class Row {
        private final List<Element> elements;
        private final Supplier<List<Cell>> wording;
        private @Nullable List<Cell> cells;

        Row(List<Element> elements, Supplier<List<Cell>> wording) {
            this.elements = elements;
            this.wording = wording;
        }

        Row(List<Element> elements, List<Cell> cells) {
            this(elements, () -> cells);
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

    public static final Listing EMPTY = new Listing("", List.of(), List.of());
}
