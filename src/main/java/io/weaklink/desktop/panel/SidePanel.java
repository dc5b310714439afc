package io.weaklink.desktop.panel;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.render.map.MapView;
import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** Everything beside the map: the direction, its result, and tabs with the tables, the figures and the assumptions. */
public final class SidePanel {
    private static final String SITES = "Sites";
    private static final String WEAK_LINKS = "Weak links";
    private static final String PLAN = "Plan";
    private static final String EDIT = "Edit";

    public final JPanel panel = new JPanel(new BorderLayout());

    private final Session session;
    private final MapView map;
    private final DirectionBar direction;
    private final ResultPanel result;
    private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final Map<String, Page> pages = new HashMap<>();
    private @Nullable Boolean forAllSites;

    public SidePanel(Session session, MapView map) {
        this.session = session;
        this.map = map;
        direction = new DirectionBar(session);
        result = new ResultPanel(session);
        for (String title : List.of(SITES, WEAK_LINKS, "Paths", "Cuts", PLAN, EDIT, "Assumed")) {
            tabs.addTab(title, new JPanel(new BorderLayout()));
        }
        tabs.setName("tabs");
        followTheQuestion();
        tabs.addChangeListener(event -> {
            session.takeTyping();
            update();
        });
        Widgets.styled(tabs, "tabInsets: 4,7,4,7");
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
            case SITES -> new SitesPage(session, map);
            case WEAK_LINKS ->
                new ListingTable(
                        "weak-links",
                        session,
                        () -> session.findings().result(),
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
                        () -> session.findings().isForAllSites()
                                ? SITES
                                : session.findings().cuts(),
                        () -> session.findings().cutTable(),
                        true,
                        map);
            case PLAN -> new PlanPanel(session, map);
            case EDIT -> new Inspector(session);
            default -> new AssumedPage(session);
        };
    }

    /**
     * When the question turns to all sites or away from them, so does the tab, unless the user is at work in another.
     */
    private void followTheQuestion() {
        boolean now = session.question().isForAllSites();
        if (!Objects.equals(forAllSites, now)) {
            forAllSites = now;
            if (tabs.getSelectedIndex() < tabs.indexOfTab(PLAN)) {
                tabs.setSelectedIndex(tabs.indexOfTab(now ? SITES : WEAK_LINKS));
            }
        }
    }

    public void update() {
        followTheQuestion();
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
