package io.weaklink.desktop;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import io.weaklink.desktop.file.FileActions;
import io.weaklink.desktop.file.FileDrop;
import io.weaklink.desktop.file.UserPreferences;
import io.weaklink.desktop.panel.MapPanel;
import io.weaklink.desktop.panel.SidePanel;
import io.weaklink.desktop.panel.StatusBar;
import io.weaklink.desktop.panel.Tool;
import io.weaklink.desktop.panel.Welcome;
import io.weaklink.desktop.session.Document;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Dialogs;
import io.weaklink.desktop.widget.Theme;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Element;
import io.weaklink.render.Words;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Puts the panels together around one {@link Session}. */
final class MainWindow extends JFrame {
    private static final Dimension USUAL_SIZE = new Dimension(1440, 900);

    final transient Session session;
    final transient UserPreferences preferences;
    final transient Dialogs dialogs = new Dialogs(this);
    final transient FileActions fileActions;
    final transient MapPanel map;

    private final transient Menus menus;
    private final transient StatusBar status;
    private final JSplitPane split;

    /** Stands for "nothing is open" until the user opens or starts something. */
    private final transient @Nullable Document placeholder;

    private @Nullable JPanel welcome;
    private transient @Nullable SidePanel side;

    /** An empty holder for the side panel, which is built only after the first paint so that the map appears sooner. */
    private final JPanel beside = new JPanel(new BorderLayout()) {
        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (side == null) {
                EventQueue.invokeLater(MainWindow.this::side);
            }
        }
    };

    MainWindow(Session session, UserPreferences preferences, ReadOptions options) {
        this.session = session;
        this.preferences = preferences;
        placeholder = session.network().nodes().isEmpty() ? session.document() : null;
        fileActions = new FileActions(session, dialogs, preferences, options);
        map = new MapPanel(session, this::showInspector, this::pointAt);
        beside.setPreferredSize(UIScale.scale(new Dimension(450, 100)));
        beside.setMinimumSize(UIScale.scale(new Dimension(300, 100)));
        menus = new Menus(this);
        status = new StatusBar(session, fileActions);
        split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, map.panel, beside);
        split.setResizeWeight(1);
        map.panel.setPreferredSize(new Dimension());
        setJMenuBar(menus.bar);
        add(menus.toolbar, BorderLayout.NORTH);
        add(status.panel, BorderLayout.SOUTH);
        if (placeholder == null) {
            add(split);
        } else {
            welcome = Welcome.panel(fileActions, preferences, this::create);
            add(welcome);
        }
        setTransferHandler(new FileDrop(fileActions::open));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                map.view.component().requestFocusInWindow();
                fileActions.remember(session.document());
            }

            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        setIconImage(Theme.icon());
        place();
        session.listen(this::update);
        update();
    }

    private void place() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension usual = UIScale.scale(USUAL_SIZE);
        setSize(Math.min(usual.width, screen.width), Math.min(usual.height, screen.height));
        setMinimumSize(new Dimension(getWidth() / 2, getHeight() / 2));
        setLocationRelativeTo(null);
    }

    SidePanel side() {
        if (side == null) {
            side = new SidePanel(session, map.view);
            side.update();
            beside.add(side.panel);
            beside.revalidate();
        }
        return side;
    }

    private void showInspector() {
        side().showInspector();
    }

    private void pointAt(@Nullable Element element) {
        side().page().mark(element);
    }

    boolean hasDocument() {
        return !session.document().equals(placeholder);
    }

    private void update() {
        if (welcome != null && hasDocument()) {
            remove(welcome);
            welcome = null;
            SwingUtilities.updateComponentTreeUI(split);
            add(split);
            revalidate();
            repaint();
        }
        Document document = session.document();
        setTitle(
                hasDocument()
                        ? Words.printable(document.name()) + (document.isModified() ? " *" : "") + " – Weaklink"
                        : "Weaklink");
        map.update();
        if (side != null) {
            side.update();
        }
        menus.update();
        status.update();
    }

    void create() {
        fileActions.create(() -> map.use(Tool.NODE));
    }

    void switchTheme() {
        preferences.setDark(!FlatLaf.isLafDark());
        Theme.apply(preferences.isDark());
        update();
    }

    void quit() {
        fileActions.leaving(() -> {
            session.analyst.cancel();
            dispose();
        });
    }
}
