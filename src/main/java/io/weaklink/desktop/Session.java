package io.weaklink.desktop;

import io.weaklink.analysis.Analyzer;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Findings;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Everything that the window shows about one document: the network, the question, the selection and the findings. The
 * panels change it and are told when it has changed. It belongs to the event thread.
 */
final class Session {
    final Analyst analyst;

    private final List<Runnable> listeners = new ArrayList<>();
    private Document document;
    private Question question;
    private List<Element> selection = List.of();

    /** It may be made on any thread; the work starts at once. */
    Session(Document document, Question question, Function<Network, Analyzer> analyzers) {
        this.document = document;
        this.question = question;
        analyst = new Analyst(
                network(), analyzers, this::changed, weakest -> ask(question().choosing(weakest)));
        analyst.ask(network(), question);
    }

    void listen(Runnable listener) {
        listeners.add(listener);
    }

    void changed() {
        for (Runnable listener : listeners) {
            listener.run();
        }
    }

    Document document() {
        return document;
    }

    Network network() {
        return document.now().network();
    }

    Layout layout() {
        return document.now().layout();
    }

    Question question() {
        return question;
    }

    Findings findings() {
        return analyst.findings();
    }

    List<Element> selection() {
        return selection;
    }

    void open(Document other) {
        document = other;
        selection = List.of();
        ask(new Question(null, List.of(), question.requirement()));
    }

    void ask(Question asked) {
        question = asked;
        analyst.ask(network(), question);
        changed();
    }

    void select(Collection<? extends Element> elements) {
        selection = List.copyOf(elements);
        changed();
    }

    /** Makes a change to the network that can be undone. */
    void edit(String description, Network network) {
        apply(new Document.Revision(network, layout(), document.now().arranged(), description));
    }

    /** As {@link #edit}, with nodes moved or added. */
    void arrange(String description, Network network, Map<String, Place> places) {
        apply(new Document.Revision(network, layout().with(places), true, description));
    }

    private void apply(Document.Revision revision) {
        Network before = network();
        document.push(revision);
        follow(before);
    }

    /** Redoes so many edits, or undoes them if negative. */
    void step(int edits) {
        Network before = network();
        document.step(edits);
        follow(before);
    }

    private void follow(Network before) {
        if (before.equals(network())) {
            changed();
            return;
        }
        Counterparts later = new Counterparts(network());
        selection = later.of(selection, Element.class);
        ask(question.in(later));
    }
}
