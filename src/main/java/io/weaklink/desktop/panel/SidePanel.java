package io.weaklink.desktop.panel;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.render.map.MapView;
import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** Everything beside the map: the direction, its result, and tabs with the tables, the figures and the assumptions. */
public final class SidePanel {
    private static final String PLAN = "Plan";
    private static final String EDIT = "Edit";

    public final JPanel panel = new JPanel(new BorderLayout());

    private final Session session;
    private final MapView map;
    private final DirectionBar direction;
    private final ResultPanel result;
    private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final Map<String, Page> pages = new HashMap<>();

    public SidePanel(Session session, MapView map) {
        this.session = session;
        this.map = map;
        direction = new DirectionBar(session);
        result = new ResultPanel(session);
        for (String title : List.of("Weak links", "Paths", "Cuts", PLAN, EDIT, "Assumed")) {
            tabs.addTab(title, new JPanel(new BorderLayout()));
        }
        tabs.setName("tabs");
        tabs.addChangeListener(event -> {
            session.takeTyping();
            update();
        });
        Widgets.styled(tabs, "tabInsets: 4,8,4,8");
        JPanel top = Widgets.column(2, direction.panel, result.panel);
        top.setBorder(new ScaledEmptyBorder(10, 12, 0, 12));
        panel.add(top, BorderLayout.NORTH);
        panel.add(tabs);
    }

    /** The one that is showing. */
    public Page page() {
        return pages.computeIfAbsent(tabs.getTitleAt(tabs.getSelectedIndex()), title -> {
            Page page = make(title);
            ((JPanel) tabs.getSelectedComponent()).add(page.component());
            return page;
        });
    }

    private Page make(String title) {
        return switch (title) {
            case "Weak links" ->
                new ListingTable(
                        "weak-links",
                        session,
                        () -> session.findings().ranking(),
                        () -> session.findings().weakLinkTable(),
                        true,
                        map);
            case "Paths" ->
                new ListingTable(
                        "paths",
                        session,
                        session::findings,
                        () -> session.findings().pathTable(),
                        false,
                        map);
            case "Cuts" ->
                new ListingTable(
                        "cuts",
                        session,
                        () -> session.findings().cuts(),
                        () -> session.findings().cutTable(),
                        true,
                        map);
            case PLAN -> new PlanPanel(session, map);
            case EDIT -> new Inspector(session);
            default -> new AssumedPage(session);
        };
    }

    public void update() {
        direction.update();
        result.update();
        // A plan needs the room, and has its own figures.
        result.panel.setVisible(!(page() instanceof PlanPanel));
        page().update();
    }

    public void showInspector() {
        tabs.setSelectedIndex(tabs.indexOfTab(EDIT));
    }

    public void showPlan() {
        tabs.setSelectedIndex(tabs.indexOfTab(PLAN));
    }
}
