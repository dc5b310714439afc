package io.weaklink.desktop;

import static io.weaklink.desktop.Driver.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.desktop.session.Document;
import io.weaklink.network.Network;
import io.weaklink.render.map.MapCells;
import io.weaklink.render.paint.Palette;
import io.weaklink.testing.Networks;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Selecting and moving on the map, with the real mouse. */
class MapHandlingIT extends OnScreen {
    private static final Color HIGHLIGHT = Palette.LIGHT.tint(Palette.LIGHT.focus(), 0.6);

    //  0 - 1 - 2    The whole map is one unit wide, so a move that was rounded to units would show.
    //  |   |   |
    //  3 - 4 - 5
    private void openLadder() throws AWTException {
        Network ladder = Networks.with(
                Networks.grid(2, 3),
                Map.of(
                        "node:0", "x=0, y=0",
                        "node:1", "x=0.5, y=0",
                        "node:2", "x=1, y=0",
                        "node:3", "x=0, y=0.5",
                        "node:4", "x=0.5, y=0.5",
                        "node:5", "x=1, y=0.5",
                        "link:0--3", "groups=duct"));
        open(new Document(ladder, "ladder", null));
        user.press("tool:Select");
    }

    private Point near(String node, int right, int down) {
        Point point = user.pointOf("node:" + node);
        return new Point(point.x + right, point.y + down);
    }

    private List<Point> nodes() {
        return Stream.of("0", "1", "2", "3", "4", "5").map(id -> near(id, 0, 0)).toList();
    }

    private void box(Point from, Point to) {
        user.holding(KeyEvent.VK_SHIFT, () -> user.drag(from, to));
    }

    private void assertNodesAt(List<Point> expected) {
        assertThat(nodes())
                .zipSatisfy(
                        expected,
                        (at, wanted) -> assertThat(at.distance(wanted)).isLessThan(1.5));
    }

    @Test
    void aBoxSelectsWhatLiesWhollyInsideAndReplacesTheSelection() throws AWTException {
        openLadder();
        List<Point> before = nodes();
        user.clickOn("node:5");
        box(new Point(0, 0), near("3", 60, 40));
        assertThat(selection()).containsExactlyInAnyOrder("node:0", "node:3", "link:0--3");
        assertThat(user.shows(HIGHLIGHT, user.along("node:0", "node:3"))).isTrue();
        assertThat(user.shows(HIGHLIGHT, user.along("node:2", "node:5"))).isFalse();
        box(near("2", 40, 40), near("1", -40, -40));
        assertThat(selection()).containsExactlyInAnyOrder("node:1", "node:2", "link:1--2");
        box(near("0", 40, 40), near("4", -40, -40));
        assertThat(selection()).isEmpty();
        assertNodesAt(before);
    }

    @Test
    void aBoxIsSeenWhileItIsDraggedAndFollowsZoomAndPan() throws AWTException {
        openLadder();
        user.turnWheel(near("0", 0, 0), 2);
        user.drag(new Point(10, 10), new Point(70, 40));
        Point corner = near("5", 40, 40);
        user.holding(
                KeyEvent.VK_SHIFT,
                () -> user.drag(
                        near("4", -40, -40),
                        corner,
                        () -> assertThat(user.shows(Palette.LIGHT.focus(), corner))
                                .isTrue()));
        assertThat(user.shows(Palette.LIGHT.focus(), corner)).isFalse();
        assertThat(selection()).containsExactlyInAnyOrder("node:4", "node:5", "link:4--5");
    }

    @Test
    void aClickSelectsAndWithShiftTogglesBesideAGroup() throws AWTException {
        openLadder();
        Driver.run(() -> session.select(session.network().groups()));
        user.holding(KeyEvent.VK_SHIFT, () -> user.clickOn("node:2", "link:1--4", "node:5", "node:2"));
        assertThat(selection()).containsExactly("group:duct", "link:1--4", "node:5");
        user.clickOn("node:5");
        assertThat(selection()).containsExactly("node:5");
        user.click(user.map(), new Point(5, 5));
        assertThat(selection()).isEmpty();
    }

    @Test
    void anUnselectedNodeMovesAloneAndTheMoveIsOneStepToUndo() throws AWTException {
        openLadder();
        user.clickOn("node:5");
        List<Point> before = nodes();
        Point target = near("1", 37, 53);
        user.drag(before.get(1), target, () -> {
            assertThat(user.shows(Palette.LIGHT.quiet(), target)).isTrue();
            assertThat(get(() -> session.document().isModified())).isFalse();
        });
        List<Point> after = List.of(before.get(0), target, before.get(2), before.get(3), before.get(4), before.get(5));
        assertNodesAt(after);
        assertThat(selection()).containsExactly("node:5");
        user.press("button:Undo");
        assertNodesAt(before);
        assertThat(get(() -> session.document().isModified())).isFalse();
        user.press("button:Redo");
        assertNodesAt(after);
    }

    @Test
    void selectedNodesMoveTogetherAndComeBackTogether() throws AWTException {
        openLadder();
        List<Point> before = nodes();
        box(near("0", -40, -40), near("3", 40, 40));
        List<Point> after = List.of(
                near("0", 45, -30), before.get(1), before.get(2), near("3", 45, -30), before.get(4), before.get(5));
        user.drag(before.get(3), after.get(3));
        assertNodesAt(after);
        assertThat(user.shows(HIGHLIGHT, user.along("node:0", "node:3"))).isTrue();
        user.press("button:Undo");
        assertNodesAt(before);
        assertThat(get(() -> session.document().isModified())).isFalse();
    }

    @Test
    void theWindowShowsTheStyleOfACell() throws AWTException {
        openLadder();
        Point onLink = user.along("node:1", "node:4");
        assertThat(user.shows(Color.MAGENTA, onLink)).isFalse();
        Driver.run(() ->
                MapCells.restyle(user.window.map.view, session.network().link("1--4"), "link5;strokeColor=#ff00ff"));
        user.settle();
        assertThat(user.shows(Color.MAGENTA, onLink)).isTrue();
    }

    /** Swing gives a drop to the innermost component that takes drops, which must be the window. */
    @Test
    void theMapLeavesDroppedFilesToTheWindow() throws AWTException {
        openLadder();
        assertThat(get(() -> Driver.within(user.window.map.panel).toList()))
                .contains(user.map())
                .allMatch(component -> component.getDropTarget() == null);
        assertThat(get(user.window::getDropTarget)).isNotNull();
    }
}
