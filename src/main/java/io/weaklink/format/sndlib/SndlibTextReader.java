package io.weaklink.format.sndlib;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the nodes and links of SNDlib's native format, in which each section is a name and a list in parentheses. */
public final class SndlibTextReader {
    private final Source source;
    private final TextCursor text;
    private final Draft draft;
    private boolean hasLinks;

    private SndlibTextReader(Source source) throws IOException {
        this.source = source;
        this.text = new TextCursor(source.text());
        this.draft = Sndlib.draft(source);
    }

    public static Draft read(Source source) throws IOException {
        return new SndlibTextReader(source).file();
    }

    private Draft file() throws IOException {
        for (skipBlank(); text.peek() != TextCursor.END; skipBlank()) {
            if (text.peek() == '?') {
                text.restOfLine();
                continue;
            }
            String section = word("the name of a section").toUpperCase(Locale.ROOT);
            expect('(', "after the section name " + section);
            switch (section) {
                case "NODES" -> nodes();
                case "LINKS" -> links();
                default -> skipSection();
            }
        }
        if (!hasLinks) {
            throw source.error(text.line(), "the file ends with no LINKS section. Copy or export it again.");
        }
        if (areDegrees()) {
            draft.nodes.replaceAll(node ->
                    draft.with(node, Sndlib.place(List.copyOf(node.texts().values()), true)));
        }
        return draft;
    }

    private void nodes() throws IOException {
        while (!take(')')) {
            int line = text.line();
            String id = word("a node or )");
            List<String> coordinates = take('(') ? numbersToClose() : List.of();
            if (coordinates.size() != 2 && !coordinates.isEmpty()) {
                throw source.error(line, "node " + id + " needs two coordinates, or none.");
            }
            draft.addNode(id, Sndlib.place(coordinates, false), line);
        }
    }

    private void links() throws IOException {
        hasLinks = true;
        while (!take(')')) {
            int line = text.line();
            String id = word("a link or )");
            expect('(', "after link " + id);
            List<String> ends = List.of(word("the link's source"), word("the link's target"));
            expect(')', "after the two ends of link " + id);
            Map<String, String> texts = new LinkedHashMap<>();
            for (String name : Sndlib.LINK_ATTRIBUTES) {
                skipBlank();
                if (text.line() == line && text.peek() != '(' && text.peek() != ')') {
                    texts.put(name, number());
                }
            }
            if (take('(')) {
                texts.put(Sndlib.MODULES, String.join(" ", numbersToClose()));
            }
            draft.addLink(id, ends, true, texts, line);
        }
    }

    private void skipSection() throws IOException {
        draft.losses.add(Loss.DEMANDS);
        int depth = 1;
        while (depth > 0) {
            if (take('(')) {
                source.limits.checkDepth(++depth, text.line());
            } else if (take(')')) {
                depth--;
            } else {
                word(")");
            }
        }
    }

    /** The format does not say, and many of the library's maps are in pixels: whole numbers, or out of range. */
    private boolean areDegrees() {
        boolean fractions = false;
        for (Draft.Item node : draft.nodes) {
            for (Map.Entry<String, String> coordinate : node.texts().entrySet()) {
                double value = Double.parseDouble(coordinate.getValue());
                if (Math.abs(value) > (coordinate.getKey().equals("x") ? 180 : 90)) {
                    return false;
                }
                fractions |= value != Math.rint(value);
            }
        }
        return fractions;
    }

    private List<String> numbersToClose() throws IOException {
        List<String> numbers = new ArrayList<>();
        while (!take(')')) {
            numbers.add(number());
            source.limits.checkAttributes(numbers.size(), text.line());
        }
        return numbers;
    }

    private String number() throws IOException {
        String word = word("a number or )");
        String number = (word.endsWith(",") ? word.substring(0, word.length() - 1) : word).replace(',', '.');
        try {
            Double.parseDouble(number);
            return number;
        } catch (NumberFormatException e) {
            throw source.error(text.line(), "SNDlib needs a number here, not " + word + ".");
        }
    }

    private String word(String what) throws IOException {
        skipBlank();
        String word = text.takeWhile(letter -> !TextCursor.isSpace(letter) && letter != '(' && letter != ')');
        if (word.isEmpty()) {
            throw missing(what);
        }
        return TextCursor.id(word);
    }

    private void expect(char symbol, String where) throws IOException {
        if (!take(symbol)) {
            throw missing(symbol + " " + where);
        }
    }

    private RuntimeException missing(String what) throws IOException {
        return source.error(
                text.line(),
                text.peek() == TextCursor.END
                        ? "the file ends in the middle of a section. Copy or export it again."
                        : "here SNDlib needs " + what + ".");
    }

    private boolean take(char symbol) throws IOException {
        skipBlank();
        return text.take(symbol);
    }

    private void skipBlank() throws IOException {
        if (text.skipBlank()) {
            draft.losses.add(Loss.COMMENTS);
        }
    }
}
