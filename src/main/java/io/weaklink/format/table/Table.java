package io.weaklink.format.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.weaklink.failure.Names;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads delimited text as spreadsheets save it. The header is the first line that has the expected columns under one of
 * the usual separators; a title above it, blank rows and stray spaces are ignored.
 */
final class Table {
    /**
     * One row's cells that are not blank, by the name of their column as typed.
     *
     * @param decimalComma whether the separator suggests a locale that writes decimals with a comma
     */
    record Row(int line, Map<String, String> cells, boolean decimalComma) {
        /** Removes and returns the cell of the first of these columns that has one, else the empty text. */
        String take(String... columns) {
            for (String column : columns) {
                for (String name : cells.keySet()) {
                    if (Names.same(name, column)) {
                        return String.valueOf(cells.remove(name));
                    }
                }
            }
            return "";
        }
    }

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_LINES_ABOVE_HEADER = 50;

    private final Path file;
    private final List<String> header;
    private final char separator;
    private final int linesAbove;

    private Table(Path file, List<String> header, char separator, int linesAbove) {
        this.file = file;
        this.header = header;
        this.separator = separator;
        this.linesAbove = linesAbove;
    }

    /**
     * Reads every row under the header.
     *
     * @param isHeader tests a line's cells, in the form of {@link Names#key}
     * @param expected the columns that make a header, for the error message
     */
    static List<Row> read(Path file, ReadOptions options, Predicate<Set<String>> isHeader, String expected) {
        StringWriter content = new StringWriter();
        try (Reader reader = TextFile.open(file, options)) {
            reader.transferTo(content);
            String text = content.toString().replace("\r\n", "\n").replace('\r', '\n') + "\n";
            int start = 0;
            for (int line = 0; line < MOST_LINES_ABOVE_HEADER && start < text.length(); line++) {
                int end = text.indexOf('\n', start) + 1;
                for (char separator : SEPARATORS) {
                    List<String> cells = headerCells(text.substring(start, end), separator);
                    if (isHeader.test(
                            new HashSet<>(cells.stream().map(Names::key).toList()))) {
                        Table table = new Table(file, cells, separator, line + 1);
                        table.checkTitle(text.substring(0, start));
                        return table.rows(text.substring(end));
                    }
                }
                start = end;
            }
        } catch (IOException e) {
            throw TextFile.failure(file, e);
        }
        throw new NetworkFileException(file, "no header was found. Begin the table with a row of " + expected + ".");
    }

    private static List<String> headerCells(String line, char separator) throws IOException {
        try (CsvParser parser = parser(line, separator)) {
            return parser.nextToken() == null ? List.of() : cells(parser);
        } catch (JsonProcessingException notThisSeparator) {
            return List.of();
        }
    }

    private static CsvParser parser(String text, char separator) throws IOException {
        // Trimming lets a quoted cell follow a space.
        CsvFactory factory = CsvFactory.builder()
                .configure(CsvParser.Feature.TRIM_SPACES, separator != '\t')
                .build();
        CsvParser parser = factory.createParser(text);
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        return parser;
    }

    private static List<String> cells(CsvParser parser) throws IOException {
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            cells.add(parser.getText().replace('\u00a0', ' ').strip());
        }
        return cells;
    }

    /** Sorting a sheet can move the header down among the rows, and those above it must not pass for a title. */
    private void checkTitle(String title) throws IOException {
        List<String> lines = title.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = headerCells(lines.get(line), separator);
            if (cells.size() == header.size()
                    && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                    && cells.stream().anyMatch(cell -> cell.matches("[\\d.,]+ ?(%|\\p{L}{0,3})"))) {
                throw new NetworkFileException(
                        file, line + 1, "this row stands above the header. Move it below, or remove it.");
            }
        }
    }

    private List<Row> rows(String text) throws IOException {
        Set<String> seen = new HashSet<>();
        for (String column : header) {
            if (!column.isEmpty() && !seen.add(Names.key(column))) {
                throw new NetworkFileException(file, linesAbove, "the column " + column + " stands twice. Keep one.");
            }
        }
        List<Row> rows = new ArrayList<>();
        int line = linesAbove + 1;
        try (CsvParser parser = parser(text, separator)) {
            while (parser.nextToken() != null) {
                List<String> cells = cells(parser);
                if (!cells.equals(header) && !cells.stream().allMatch(String::isEmpty)) {
                    rows.add(row(line, cells));
                }
                line += 1
                        + (int) String.join("", cells)
                                .chars()
                                .filter(letter -> letter == '\n')
                                .count();
            }
        } catch (JsonProcessingException e) {
            throw new NetworkFileException(file, line, "the row cannot be read. Check its double quotes.");
        }
        if (rows.isEmpty()) {
            throw new NetworkFileException(file, "there are no rows under the header.");
        }
        return rows;
    }

    private Row row(int line, List<String> cells) {
        Map<String, String> named = new LinkedHashMap<>();
        boolean shifted = false;
        for (int column = 0; column < cells.size(); column++) {
            boolean hasName = column < header.size() && !header.get(column).isEmpty();
            if (hasName && !cells.get(column).isEmpty()) {
                named.put(header.get(column), cells.get(column));
            }
            // An unquoted decimal comma pushes a cell past the last name, though perhaps only an empty one.
            shifted |= column >= header.size() && (!cells.get(column).isEmpty() || mayHaveDecimalComma(cells));
            shifted |= !hasName && column > 0 && !cells.get(column).isEmpty() && mayHaveDecimalComma(cells);
        }
        if (shifted) {
            throw new NetworkFileException(
                    file,
                    line,
                    "the row has more cells than the header names. Put a value with a \"" + separator
                            + "\" in double quotes, or write decimals with a point.");
        }
        return new Row(line, named, separator == ';');
    }

    private boolean mayHaveDecimalComma(List<String> cells) {
        return separator == ',' && String.join("\t", cells).matches("(?s)(.*\t)?\\d+\t\\d.*");
    }
}
