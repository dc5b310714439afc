package io.weaklink.desktop;

import io.weaklink.analysis.Sites;
import io.weaklink.cli.Main;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.render.Findings;
import io.weaklink.render.map.MapView;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.util.List;
import java.util.function.Predicate;
import javax.swing.JLabel;
import javax.swing.RepaintManager;

/** Runs {@code view} with the given arguments for the benchmark, and prints {@code name=number} as it goes. */
public final class WindowProbe {
    private static final int CLICKS = 7;
    private static final int MOVES = 9;
    private static final int PANS = 40;

    private final Driver user;
    private final MapView view;

    private WindowProbe(Driver user) {
        this.user = user;
        view = user.window.map.view;
    }

    public static void main(String[] args) throws AWTException {
        new Thread(() -> Main.main(args)).start();
        boolean asked = List.of(args).contains("--from");
        boolean forSites = List.of(args).contains("--centres");
        Predicate<Findings> wanted =
                findings -> asked || forSites ? findings.result() != null : findings.analyzer() != null;
        WindowProbe probe = new WindowProbe(Driver.ofNextWindow());
        probe.awaitPainted(wanted);
        System.out.println("mapAt=" + System.currentTimeMillis());
        probe.user.named(JLabel.class, "verdict");
        probe.awaitPainted(wanted);
        System.out.println("wholeAt=" + System.currentTimeMillis());
        probe.user.settle();
        if (asked) {
            probe.failLinks();
            probe.pan();
        } else if (forSites) {
            probe.cutOffSites();
        } else {
            probe.move();
        }
        System.exit(0);
    }

    private void awaitPainted(Predicate<Findings> wanted) {
        Driver.until("the painted findings", () -> {
            if (!wanted.test(view.scene().findings())) {
                return false;
            }
            paintNow();
            return true;
        });
    }

    private void paintNow() {
        user.map().repaint();
        RepaintManager.currentManager(user.map()).paintDirtyRegions();
        Toolkit.getDefaultToolkit().sync();
    }

    /** Fails links of the best path, one at a time, from the press of the button to the repainted map. */
    private void failLinks() {
        List<Element> links = Driver.get(() -> view.scene().findings().bestPath().stream()
                .filter(element -> element instanceof Link && element.equals(view.elementAt(view.pointOf(element))))
                .toList());
        for (int click = 0; click < CLICKS; click++) {
            Element link = links.get(click * links.size() / CLICKS);
            Point point = Driver.get(() -> view.pointOf(link));
            long start = System.nanoTime();
            user.clickWithoutWaiting(user.map(), point, InputEvent.BUTTON1_DOWN_MASK);
            awaitPainted(
                    findings -> findings.ranking() != null && findings.down().contains(link));
            System.out.println("click=" + (System.nanoTime() - start) / 1e9);
            user.settle();
            user.press("restore");
            user.settle();
        }
    }

    /** Fails links that cut sites off, and times the map with those sites marked, then with the new figures. */
    private void cutOffSites() {
        List<Element> links = Driver.get(() -> view.scene().findings().sites().orElseThrow().elements().stream()
                .filter(entry -> entry.usersLost() > 0)
                .map(Sites.WeakLink::element)
                .filter(element -> element instanceof Link && element.equals(view.elementAt(view.pointOf(element))))
                .limit(CLICKS)
                .toList());
        for (Element link : links) {
            Point point = Driver.get(() -> view.pointOf(link));
            long start = System.nanoTime();
            user.clickWithoutWaiting(user.map(), point, InputEvent.BUTTON1_DOWN_MASK);
            awaitPainted(findings -> !findings.cutOff().isEmpty());
            System.out.println("cutOff=" + (System.nanoTime() - start) / 1e9);
            awaitPainted(
                    findings -> findings.result() != null && findings.down().contains(link));
            System.out.println("click=" + (System.nanoTime() - start) / 1e9);
            user.settle();
            user.press("restore");
            user.settle();
        }
    }

    /** Times steps of panning to and fro over the whole map, each followed by a full repaint. */
    private void pan() {
        for (int step = 0; step < PANS; step++) {
            int sign = step % 2 == 0 ? 1 : -1;
            time("step", () -> view.pan(sign * 40, sign * 20));
            time("repaint", view::fit);
        }
    }

    /** Times a step of panning or zooming, and the full repaint that follows when the movement rests. */
    private void move() {
        for (int move = 0; move < MOVES; move++) {
            boolean zooms = move % 2 == 0;
            time("step", zooms ? () -> view.zoom(1.25) : () -> view.pan(40, 20));
            time("repaint", view::fit);
        }
    }

    /** The change and its painting are one task of the event thread, so that only one paint is timed. */
    private void time(String name, Runnable change) {
        long took = Driver.get(() -> {
            long start = System.nanoTime();
            change.run();
            paintNow();
            return System.nanoTime() - start;
        });
        System.out.println(name + "=" + took / 1e9);
    }
}
