package io.weaklink.desktop.panel;

import com.formdev.flatlaf.FlatClientProperties;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.render.map.MapView;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTextField;

/** Finds elements by name as the user types, and steps through them with Enter. */
public final class Search {
    private static final int MOST_SELECTED = 200;

    public final JTextField field = Widgets.field("search", 14, "Find by name");

    private final Session session;
    private final MapView map;
    private int next;

    public Search(Session session, MapView map) {
        this.session = session;
        this.map = map;
        Widgets.onTyping(field, this::typed);
        field.addActionListener(event -> step());
        field.setMaximumSize(field.getPreferredSize());
    }

    /** Whole names first, then those that begin with the text, then those that hold it. */
    private List<Element> matches() {
        String sought = folded(field.getText());
        List<List<Element>> classes = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Element element :
                sought.isEmpty() ? List.<Element>of() : session.network().elements()) {
            String label = folded(element.label());
            String id = folded(element.id());
            if (label.equals(sought) || id.equals(sought)) {
                classes.get(0).add(element);
            } else if (!(element instanceof Link) && (label.contains(sought) || id.contains(sought))) {
                classes.get(label.startsWith(sought) ? 1 : 2).add(element);
            }
        }
        return classes.stream().flatMap(List::stream).toList();
    }

    /** Without case and accents, and with one apostrophe for the three that Ukrainian names are typed with. */
    private static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        for (char letter :
                Normalizer.normalize(text.strip(), Normalizer.Form.NFD).toCharArray()) {
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                folded.append(letter == '’' || letter == 'ʼ' ? '\'' : Character.toLowerCase(letter));
            }
        }
        return folded.toString();
    }

    private void typed() {
        List<Element> matches = matches();
        next = 0;
        boolean none = matches.isEmpty() && !field.getText().isBlank();
        field.putClientProperty(FlatClientProperties.OUTLINE, none ? FlatClientProperties.OUTLINE_ERROR : null);
        session.select(matches.subList(0, Math.min(MOST_SELECTED, matches.size())));
    }

    private void step() {
        List<Element> matches = matches();
        if (!matches.isEmpty()) {
            session.select(List.of(matches.get(next++ % matches.size())));
            map.reveal(session.selection(), true);
        }
    }
}
