package io.weaklink.desktop.panel;

import io.weaklink.desktop.session.AttributeEdit;
import io.weaklink.desktop.session.Edits;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.failure.Figure;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Node;
import io.weaklink.render.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JPopupMenu;

/** The menu of a right click on a node or link: everything that can be done to it, whatever the tool. */
final class ElementMenu {
    private ElementMenu() {}

    static JPopupMenu of(Element element, Session session, MapPanel map) {
        JPopupMenu menu = new JPopupMenu();
        Direction chosen = session.question().chosen();
        if (element instanceof Node node) {
            String end = map.awaitsSecondNode() && map.tool() == Tool.DIRECTION
                    ? "End the direction here"
                    : "Start a direction here";
            menu.add(Widgets.item(end, () -> map.takeAsEnd(node)));
            if (chosen != null && !chosen.from().equals(node) && !chosen.to().equals(List.of(node))) {
                String text = chosen.to().contains(node) ? "Do not end here" : "Let it end here as well";
                menu.add(Widgets.item(text, () -> map.addTarget(node)));
            }
            menu.addSeparator();
        }
        List<Element> withGroups = new ArrayList<>(List.of(element));
        element.attributes()
                .groups()
                .forEach(id -> withGroups.add(session.network().group(id)));
        for (Element subject : withGroups) {
            String verb = session.question().isDown(subject) ? "Bring back " : "Fail ";
            menu.add(Widgets.item(
                            verb + Words.name(subject),
                            () -> session.ask(session.question().toggling(List.of(subject)))))
                    .setEnabled(chosen != null);
        }
        menu.addSeparator();
        for (Element subject : withGroups) {
            menu.add(Widgets.item("Edit " + Words.name(subject), () -> map.edit(subject)));
        }
        menu.add(Widgets.item("Add a spare copy", () -> addCopy(element, session)));
        menu.add(Widgets.item(
                "Remove", () -> session.edit("removal", network -> Edits.without(network, List.of(element)))));
        return menu;
    }

    static void addCopy(Element element, Session session) {
        String copies =
                Long.toString(Math.min(Integer.MAX_VALUE, element.figures().copies() + 1L));
        session.edit(
                "spare copy",
                network -> AttributeEdit.apply(network, List.of(element), Map.of(Figure.COPIES.toString(), copies)));
    }
}
