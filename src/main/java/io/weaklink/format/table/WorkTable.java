package io.weaklink.format.table;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Source;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.Work;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a calendar of planned works, with the columns element, start and end, and perhaps a name for each. */
public final class WorkTable {
    private static final String[] ELEMENT = {
        "element", "elements", "down", "елемент", "элемент", "link", "node", "group"
    };
    private static final String[] START = {"start", "starts", "start_time", "begin", "початок", "начало"};
    private static final String[] END = {"end", "ends", "end_time", "finish", "until", "кінець", "конец", "окончание"};
    private static final String[] NAME = {"work", "name", "ticket", "id", "робота", "работа"};

    private WorkTable() {}

    public static List<Work> read(Network network, Source source) throws IOException {
        List<Work> works = new ArrayList<>();
        CalendarTimes times = new CalendarTimes();
        BadCells bad = new BadCells(source);
        for (Table table : Table.all(source, WorkTable::isHeader, "element, start and end")) {
            table.forEachRow(bad, (cells, line) -> works.add(work(network, cells, times)));
        }
        bad.throwIfAny();
        source.warnings.addAll(times.warnings());
        return List.copyOf(works);
    }

    /** A header takes some pairs of titles, such as from and to, for the ends of a link. Here they are the times. */
    private static boolean isHeader(Header header) {
        return (has(header, ELEMENT) || header.has(Header.ID))
                && (header.hasEnds() || (has(header, START) && has(header, END)));
    }

    private static boolean has(Header header, String[] titles) {
        return Stream.of(titles).anyMatch(title -> header.hasKey(Names.key(title)));
    }

    private static Work work(Network network, Map<String, String> cells, CalendarTimes times) {
        String names = orElse(Table.take(cells, ELEMENT), cells, Header.ID);
        String start = orElse(Table.take(cells, START), cells, Header.SOURCE);
        String end = orElse(Table.take(cells, END), cells, Header.TARGET);
        if (names.isEmpty() || start.isEmpty() || end.isEmpty()) {
            throw new NetworkException("a work needs an element, a start and an end.");
        }
        String kind = Table.kind(Table.take(cells, Header.KIND))
                .map(word -> word + ":")
                .orElse("");
        List<Element> elements = Stream.of(names.split(";"))
                .filter(name -> !name.isBlank())
                .map(name -> network.element(kind + name.strip()))
                .toList();
        return new Work(Table.take(cells, NAME), elements, times.read(start, false), times.read(end, true));
    }

    private static String orElse(String found, Map<String, String> cells, String otherColumn) {
        return found.isEmpty() ? Table.take(cells, otherColumn) : found;
    }
}
