package io.weaklink.desktop.widget;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something that a menu, a button and a key can all do, and that knows when it can be done. */
public final class MenuAction extends AbstractAction {
    private final transient Runnable action;
    private transient BooleanSupplier possible = () -> true;

    public MenuAction(String title, Runnable action) {
        super(title);
        this.action = action;
    }

    /** With Ctrl, or ⌘ on macOS. */
    public MenuAction key(int code) {
        return key(code, 0);
    }

    public MenuAction key(int code, int more) {
        return bareKey(code, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() | more);
    }

    public MenuAction bareKey(int code, int modifiers) {
        putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(code, modifiers));
        return this;
    }

    public MenuAction when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    public void rename(String title) {
        putValue(NAME, title);
    }

    public void update() {
        setEnabled(possible.getAsBoolean());
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        action.run();
    }
}
