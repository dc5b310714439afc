package io.weaklink.format.table;

import io.weaklink.failure.FigureException;
import io.weaklink.format.text.Source;
import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads links that could be built: the columns source and target, and any figures, groups and cost. */
public final class CandidateTable {
    private CandidateTable() {}

    public static List<Candidate> read(Network network, Source source) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        BadCells bad = new BadCells(source);
        for (Table table : Table.all(source, Header::hasEnds, "source, target, availability and cost")) {
            table.forEachRow(bad, (cells, line) -> {
                try {
                    candidates.add(candidate(network, cells));
                } catch (FigureException e) {
                    bad.add(line, "the candidate has " + e.getMessage());
                }
            });
        }
        bad.throwIfAny();
        return List.copyOf(candidates);
    }

    private static Candidate candidate(Network network, Map<String, String> cells) {
        String from = Table.take(cells, Header.SOURCE);
        String to = Table.take(cells, Header.TARGET);
        if (from.isEmpty() || to.isEmpty()) {
            throw new NetworkException("a candidate needs both a source and a target.");
        }
        Attributes attributes = Attributes.parse(cells);
        attributes.cost();
        // Throws for a group that the network does not have.
        attributes.groups().forEach(network::group);
        if (attributes.figures().copies() > 1) {
            throw new NetworkException("a candidate is one cable, and the plan chooses its copies. Remove them.");
        }
        return new Candidate(network.node(from), network.node(to), attributes);
    }
}
