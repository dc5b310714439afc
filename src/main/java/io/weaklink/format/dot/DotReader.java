package io.weaklink.format.dot;

import io.weaklink.failure.Figure;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Entities;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Parses the DOT language by Graphviz's grammar. JGraphT's importer is not used because it would add ANTLR to the jar,
 * and tells neither the line of an element nor which of its attributes are defaults.
 */
public final class DotReader {
    /** What an open subgraph costs, as characters of text. */
    private static final int PER_SUBGRAPH = 500;

    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\(?:[nlr]|(\\\\))");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Source source;
    private final DotTokens dot;
    private final DotGraph graph;
    private final boolean directed;

    private DotReader(Source source, DotTokens dot) throws IOException {
        this.source = source;
        this.dot = dot;
        boolean strict = dot.take("strict");
        directed = dot.take("digraph");
        if (!directed) {
            dot.expect("graph");
        }
        graph = new DotGraph(new Draft(source), strict, directed);
    }

    public static Draft read(Source source) throws IOException {
        DotTokens dot = new DotTokens(source);
        Draft draft = new DotReader(source, dot).graph().finish();
        int graphs = 1;
        for (dot.take(";"); dot.kind() != DotTokens.Kind.END; dot.take(";")) {
            if (!dot.is("strict") && !dot.is("graph") && !dot.is("digraph")) {
                throw source.error(dot.line(), "there is more after the graph's end. Look for a } too many above.");
            }
            new DotReader(source, dot).graph();
            graphs++;
        }
        draft.keepFirstGraphOf(graphs);
        if (dot.sawComment) {
            draft.losses.add(Loss.COMMENTS);
        }
        return draft;
    }

    private DotGraph graph() throws IOException {
        if (dot.isId()) {
            graph.set(Map.of("name", dot.id("a name")), dot.line());
        }
        statements(new Scope(null));
        return graph;
    }

    private void statements(Scope scope) throws IOException {
        source.limits.checkDepth(scope.depth, dot.line());
        source.limits.expand(PER_SUBGRAPH, dot.line());
        dot.expect("{");
        while (!dot.take("}")) {
            int line = dot.line();
            if (dot.take("node")) {
                source.limits.checkAttributes(scope.nodeDefaults.set(requiredAttributes()), line);
            } else if (dot.take("edge")) {
                source.limits.checkAttributes(scope.edgeDefaults.set(requiredAttributes()), line);
            } else if (dot.take("graph")) {
                setOnGraph(scope, requiredAttributes(), line);
            } else if (dot.isId()) {
                startingWithId(scope, line);
            } else if (dot.is("subgraph") || dot.is("{")) {
                chain(scope, subgraph(scope), false, line);
            } else if (!dot.take(";")) {
                throw dot.expected("a node, a link or }");
            }
        }
    }

    private void startingWithId(Scope scope, int line) throws IOException {
        String id = dot.id("a name");
        if (dot.take("=")) {
            setOnGraph(scope, Map.of(id, value(id)), line);
        } else {
            chain(scope, nodes(scope, id, line), true, line);
        }
    }

    private void setOnGraph(Scope scope, Map<String, String> attributes, int line) {
        if (scope.depth == 0) {
            graph.set(attributes, line);
        } else {
            attributes.keySet().stream()
                    .filter(name -> Figure.named(name).isPresent() || Names.same(name, "groups"))
                    .forEach(graph.figuresOfSubgraphs::add);
        }
    }

    /** The rest of a statement that began with these nodes: any edges, and then its attributes. */
    private void chain(Scope scope, Collection<String> first, boolean listed, int line) throws IOException {
        List<Collection<String>> stops = new ArrayList<>(List.of(first));
        List<Integer> lines = new ArrayList<>();
        while (dot.is("--") || dot.is("->")) {
            lines.add(dot.line());
            source.limits.checkElements(lines.size(), dot.line());
            if (!dot.take(directed ? "->" : "--")) {
                throw source.error(dot.line(), "a graph has links with --, and a digraph has arcs with ->.");
            }
            int at = dot.line();
            stops.add(dot.is("subgraph") || dot.is("{") ? subgraph(scope) : nodes(scope, dot.id("a node"), at));
        }
        Map<String, String> attributes = attributes();
        if (stops.size() == 1 && listed) {
            first.forEach(id -> graph.setOnNode(id, attributes, line));
        }
        for (int hop = 1; hop < stops.size(); hop++) {
            for (String from : stops.get(hop).isEmpty() ? List.<String>of() : stops.get(hop - 1)) {
                for (String to : stops.get(hop)) {
                    graph.edge(from, to, attributes, scope.edgeDefaults.current(), lines.get(hop - 1));
                }
            }
        }
    }

    /** One node, or several with commas between them, each perhaps with a port. */
    private List<String> nodes(Scope scope, String first, int line) throws IOException {
        List<String> ids = new ArrayList<>(1);
        for (String id = first; ; id = dot.id("a node")) {
            ids.add(graph.node(TextCursor.id(id), scope.nodeDefaults, line));
            source.limits.checkElements(ids.size(), line);
            while (dot.take(":")) {
                dot.id("a port");
                graph.draft.losses.add(Loss.PORTS);
            }
            if (!dot.take(",")) {
                addTo(scope, ids);
                return ids;
            }
        }
    }

    private Collection<String> subgraph(Scope scope) throws IOException {
        String name = dot.take("subgraph") && dot.isId() ? dot.id("a name") : null;
        Scope inner = scope.enter(name);
        if (name == null || dot.is("{")) {
            statements(inner);
        }
        if (name != null) {
            graph.draft.losses.add(Loss.NESTING);
        }
        addTo(scope, inner.nodes);
        return inner.nodes;
    }

    private void addTo(Scope scope, Collection<String> ids) {
        if (scope.depth > 0) {
            source.limits.expand(4L * FileLimits.PER_TEXT * ids.size(), dot.line());
            scope.nodes.addAll(ids);
        }
    }

    private Map<String, String> requiredAttributes() throws IOException {
        if (!dot.is("[")) {
            throw dot.expected("[");
        }
        return attributes();
    }

    private Map<String, String> attributes() throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (dot.take("[")) {
            while (!dot.take("]")) {
                String name = dot.id("an attribute or ]");
                if (!dot.take("=")) {
                    throw dot.expected("= after " + name);
                }
                attributes.put(name, value(name));
                source.limits.checkAttributes(attributes.size(), dot.line());
                if (!dot.take(",")) {
                    dot.take(";");
                }
            }
        }
        return attributes;
    }

    /** A label is reduced to the text that Graphviz would show, on one line. */
    private String value(String name) throws IOException {
        boolean isHtml = dot.kind() == DotTokens.Kind.HTML;
        String value = dot.id("a value for " + name);
        if (!name.equals("label")) {
            return value;
        }
        String shown = isHtml
                ? TAG.matcher(value).replaceAll(" ")
                : LINE_BREAK.matcher(value).replaceAll(found -> found.group(1) == null ? " " : "$1");
        return Entities.decode(SPACES.matcher(shown).replaceAll(" ").strip());
    }
}
