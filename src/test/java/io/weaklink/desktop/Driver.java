package io.weaklink.desktop;

import io.weaklink.desktop.study.Studies;
import io.weaklink.render.Listing;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Drives the window with the real mouse and keyboard, through {@link Robot}. */
final class Driver {
    private static final long PATIENCE_NANOSECONDS = 60_000_000_000L;

    final MainWindow window;
    private final Robot robot;
    private final Set<Window> placed = new HashSet<>();

    Driver(MainWindow window) throws AWTException {
        this.window = window;
        robot = new Robot();
    }

    /** Waits for a window that another thread is opening. */
    static Driver ofNextWindow() throws AWTException {
        return new Driver(await("a window", () -> showing(MainWindow.class).findFirst()));
    }

    private static <W> Stream<W> showing(Class<W> kind) {
        return Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** Evaluates on the event thread. */
    static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        try {
            EventQueue.invokeAndWait(task);
            return task.get();
        } catch (InterruptedException | InvocationTargetException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    static void run(Runnable action) {
        get(Executors.callable(action));
    }

    static <T> T await(String what, Callable<Optional<T>> question) {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOSECONDS; pause(5)) {
            Optional<T> answer = get(question);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    static void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    static void pause(int milliseconds) {
        LockSupport.parkNanos(milliseconds * 1_000_000L);
    }

    /** Waits until the input has arrived and all background work is done. */
    void settle() {
        robot.waitForIdle();
        until(
                "the work to end",
                () -> window.session.activity().isEmpty()
                        && window.fileActions.worker.activity().isEmpty());
        robot.waitForIdle();
    }

    static Stream<Component> within(Component root) {
        Component[] children = root instanceof JMenu menu
                ? menu.getMenuComponents()
                : root instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Driver::within));
    }

    /** Waits for a matching component in any window that is showing. */
    <C extends Component> C find(Class<C> kind, Predicate<C> wanted) {
        return await(
                "a " + kind.getSimpleName(),
                () -> showing(Window.class)
                        .flatMap(Driver::within)
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .filter(component -> component.isShowing() && wanted.test(component))
                        .findFirst());
    }

    <C extends Component> C named(Class<C> kind, String name) {
        return find(kind, component -> name.equals(component.getName()));
    }

    String text(String name) {
        JComponent found = named(JComponent.class, name);
        return get(() -> found instanceof JLabel label ? label.getText() : ((JTextComponent) found).getText());
    }

    /** Presses the button or menu item with this name or text. */
    void press(String name) {
        click(find(AbstractButton.class, button -> name.equals(button.getName()) || name.equals(button.getText())));
    }

    void click(Component component) {
        click(component, get(() -> new Point(component.getWidth() / 2, component.getHeight() / 2)));
    }

    void click(Component component, Point point) {
        clickWithoutWaiting(component, point, InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    void clickWithoutWaiting(Component component, Point point, int button) {
        moveTo(component, point);
        robot.mousePress(button);
        robot.mouseRelease(button);
    }

    void moveTo(Component component, Point point) {
        Point corner = cornerOf(component);
        robot.mouseMove(corner.x + point.x, corner.y + point.y);
    }

    /**
     * With no window manager, a late event can leave Java believing that a new window is still at the origin, where it
     * was made. One more move makes Java and the screen agree.
     */
    private Point cornerOf(Component component) {
        Window holder = get(() -> (Window) SwingUtilities.getRoot(component));
        if (placed.add(holder)) {
            robot.waitForIdle();
            if (get(holder::getLocation).equals(new Point())) {
                run(() -> holder.setLocation(1, 1));
                robot.waitForIdle();
            }
        }
        return get(component::getLocationOnScreen);
    }

    JComponent map() {
        return window.map.view.canvas();
    }

    Point pointOf(String element) {
        return get(() -> window.map.view.pointOf(window.session.network().element(element)));
    }

    /** A point on the straight link between two nodes that its label leaves free. */
    Point along(String near, String far) {
        Point from = pointOf(near);
        Point to = pointOf(far);
        return new Point((4 * from.x + to.x) / 5, (4 * from.y + to.y) / 5);
    }

    void clickOn(String... elements) {
        for (String element : elements) {
            click(map(), pointOf(element));
            settle();
        }
    }

    void drag(Point from, Point to) {
        drag(from, to, () -> {});
    }

    void drag(Point from, Point to, Runnable beforeRelease) {
        moveTo(map(), from);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        moveTo(map(), new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(map(), to);
        try {
            robot.waitForIdle();
            beforeRelease.run();
        } finally {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        settle();
    }

    void turnWheel(Point at, int notches) {
        moveTo(map(), at);
        robot.mouseWheel(notches);
        robot.waitForIdle();
    }

    void holding(int key, Runnable action) {
        robot.keyPress(key);
        try {
            action.run();
        } finally {
            robot.keyRelease(key);
        }
        robot.waitForIdle();
    }

    void key(int key) {
        holding(key, () -> {});
    }

    void shortcut(int key) {
        boolean meta = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        holding(meta ? KeyEvent.VK_META : KeyEvent.VK_CONTROL, () -> key(key));
    }

    /** Sets the text directly, since the keyboard layout is unknown, and presses Enter. */
    void enter(String field, String text) {
        JTextField input = named(JTextField.class, field);
        click(input);
        until("the focus", input::isFocusOwner);
        run(() -> input.setText(text));
        key(KeyEvent.VK_ENTER);
        settle();
    }

    void chooseFile(Path file) {
        JFileChooser chooser = find(JFileChooser.class, any -> true);
        run(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    void showTab(String title) {
        JTabbedPane tabs = find(JTabbedPane.class, any -> any.indexOfTab(title) >= 0);
        Rectangle tab = get(() -> tabs.getBoundsAt(tabs.indexOfTab(title)));
        click(tabs, new Point((int) tab.getCenterX(), (int) tab.getCenterY()));
    }

    /** Chooses from the menu Ask. */
    void ask(Studies study) {
        press("Ask");
        press(study.toString());
        settle();
    }

    /** Sets a field's text without confirming it. */
    void type(String field, String text) {
        JTextField input = named(JTextField.class, field);
        run(() -> input.setText(text));
    }

    void doubleClick(Component component, Point point) {
        clickWithoutWaiting(component, point, InputEvent.BUTTON1_DOWN_MASK);
        click(component, point);
        settle();
    }

    void choose(String name, Object item) {
        JComboBox<?> choice = named(JComboBox.class, name);
        run(() -> IntStream.range(0, choice.getItemCount())
                .filter(at -> choice.getItemAt(at).toString().contains(item.toString()))
                .limit(1)
                .forEach(choice::setSelectedIndex));
        robot.waitForIdle();
    }

    /** The texts of a table's column, from the top. */
    List<String> column(String name, String title) {
        JTable table = named(JTable.class, name);
        return get(() -> IntStream.range(0, table.getRowCount())
                .mapToObj(row -> table.getValueAt(row, table.getColumn(title).getModelIndex()))
                .map(value -> value instanceof Listing.Cell cell ? cell.brief() : String.valueOf(value))
                .toList());
    }

    void clickCell(String name, int row, String title) {
        JTable table = named(JTable.class, name);
        int column = get(() -> table.getColumn(title).getModelIndex());
        run(() -> table.scrollRectToVisible(table.getCellRect(row, column, true)));
        clickCell(name, row, column);
    }

    void clickCell(String name, int row, int column) {
        JTable table = named(JTable.class, name);
        Rectangle cell = get(() -> table.getCellRect(row, Math.floorMod(column, table.getColumnCount()), true));
        click(table, new Point((int) cell.getCenterX(), (int) cell.getCenterY()));
        settle();
    }

    /** Whether the screen has this colour within a few pixels of the point on the map. */
    boolean shows(Color color, Point near) {
        Point corner = cornerOf(map());
        BufferedImage seen =
                robot.createScreenCapture(new Rectangle(corner.x + near.x - 8, corner.y + near.y - 8, 17, 17));
        return IntStream.of(seen.getRGB(0, 0, 17, 17, null, 0, 17)).anyMatch(pixel -> pixel == color.getRGB());
    }

    void close() {
        run(() -> {
            window.session.analyst.cancel();
            showing(Window.class).forEach(Window::dispose);
        });
    }
}
