package io.weaklink.desktop;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import io.weaklink.network.Element;
import io.weaklink.render.Listings;
import io.weaklink.render.map.MapView;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Everything beside the map: the direction, its result, and tabs with the tables, the figures and the assumptions. */
final class SidePanel {
    final JPanel panel = new JPanel(new BorderLayout());
    final List<ListingTable> tables = new ArrayList<>();

    private final Session session;
    private final DirectionBar direction;
    private final ResultPanel result;
    private final Inspector inspector;
    private final JTextArea assumed = Widgets.paragraph("assumed");
    private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final JScrollPane editTab;

    SidePanel(Session session, MapView map) {
        this.session = session;
        direction = new DirectionBar(session);
        result = new ResultPanel(session);
        inspector = new Inspector(session);
        editTab = Widgets.scrolled(inspector.panel);
        addTable("Weak links", new ListingTable("weak-links", session, Listings::weakLinks, true, map));
        addTable("Paths", new ListingTable("paths", session, Listings::paths, false, map));
        addTable("Cuts", new ListingTable("cuts", session, Listings::cuts, true, map));
        tabs.addTab("Edit", editTab);
        assumed.setBorder(Widgets.padding(10, 12));
        tabs.addTab("Assumed", Widgets.scrolled(assumed));
        tabs.setName("tabs");
        Widgets.styled(tabs, "tabInsets: 4,9,4,9");
        JPanel top = Widgets.column(2, direction.panel, result.panel);
        top.setBorder(new ScaledEmptyBorder(10, 12, 0, 12));
        panel.add(top, BorderLayout.NORTH);
        panel.add(tabs);
        panel.setPreferredSize(UIScale.scale(new Dimension(450, 100)));
        panel.setMinimumSize(UIScale.scale(new Dimension(300, 100)));
    }

    private void addTable(String title, ListingTable table) {
        tables.add(table);
        tabs.addTab(title, table.panel);
    }

    void update() {
        direction.update();
        result.update();
        inspector.update();
        tables.forEach(ListingTable::update);
        List<String> sentences = new ArrayList<>(session.findings().cautions());
        sentences.addAll(session.findings().statements());
        Widgets.say(assumed, String.join("\n\n", sentences));
    }

    void showInspector() {
        tabs.setSelectedComponent(editTab);
    }

    void pointAt(@Nullable Element element) {
        tables.forEach(table -> table.mark(element));
    }
}
