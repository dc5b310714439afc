package io.weaklink.desktop.session;

import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the elements of an earlier revision in a later one, by kind and id. */
public final class Counterparts {
    private final Map<String, Element> byKey = new HashMap<>();

    public Counterparts(Network network) {
        for (Element element : network.elements()) {
            byKey.put(element.reference(), element);
        }
    }

    /** Those that still exist. */
    public <E extends Element> List<E> of(Collection<? extends E> elements, Class<E> kind) {
        List<E> found = new ArrayList<>();
        for (Element element : elements) {
            Element counterpart = byKey.get(element.reference());
            if (counterpart != null) {
                found.add(kind.cast(counterpart));
            }
        }
        return found;
    }

    /** Null if an end is gone, since it would be another question. */
    @Nullable
    Direction of(Direction direction) {
        List<Node> from = of(List.of(direction.from()), Node.class);
        List<Node> to = of(direction.to(), Node.class);
        if (from.isEmpty() || to.size() < direction.to().size()) {
            return null;
        }
        Direction same = Question.direction(from.get(0), to, direction.needsAll())
                .whileDown(of(direction.down(), Element.class));
        return direction.requirement().isPresent()
                ? same.requiring(direction.requirement().get())
                : same;
    }
}
