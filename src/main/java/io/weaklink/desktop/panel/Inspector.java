package io.weaklink.desktop.panel;

import com.formdev.flatlaf.util.UIScale;
import io.weaklink.desktop.session.AttributeEdit;
import io.weaklink.desktop.session.Edits;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Theme;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.Node;
import io.weaklink.render.Words;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** Edits the figures, copies and groups of the selection. Only the fields that were changed are applied. */
final class Inspector implements Page {
    /**
     * One attribute's row.
     *
     * @param always whether it is offered even if no selected element has it
     */
    private record Field(String attribute, String title, String example, boolean always) {}

    private static final String USERS = "users";

    private static final List<Field> FIELDS = List.of(
            new Field(AttributeEdit.LABEL, "Name", "", true),
            new Field("availability", "Availability", "0.999 or 99.9%", true),
            new Field("unavailability", "Unavailability", "1e-6", false),
            new Field("mtbf", "MTBF", "hours, or 2 y", true),
            new Field("mttr", "MTTR", "hours, or 30 min", true),
            new Field("failure_rate", "Failures an hour", "", false),
            new Field("repair_rate", "Repairs an hour", "", false),
            new Field("gamma", "γ", "", false),
            new Field("beta", "β", "", false),
            new Field("length_km", "Length, km", "", false),
            new Field("copies", "Copies", "1", true),
            new Field("cost", "Cost of a copy", "1", true),
            new Field(USERS, "Users", "how many depend on it", true),
            new Field(AttributeEdit.GROUPS, "Groups", "shared risks: duct-7; feed-2", true));

    private static final Set<String> NOT_FOR_GROUPS = Set.of("copies", "cost", AttributeEdit.GROUPS);

    private final JScrollPane scrolled;

    private final Session session;
    private final JTextArea subject = Widgets.styled(Widgets.paragraph("subject"), "font: bold");
    private final JPanel form = new JPanel(new GridBagLayout());
    private final JTextArea message = Widgets.styled(Widgets.paragraph("edit-message"), Theme.cautionStyle());
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(4), 0));
    private final Map<String, JTextField> inputs = new LinkedHashMap<>();
    private @Nullable List<Element> shown;

    Inspector(Session session) {
        this.session = session;
        session.addForm(this::apply);
        buttons.add(Widgets.button("apply", "Apply", this::apply));
        JPanel panel = Widgets.column(6, subject, message, form, buttons);
        panel.setBorder(Widgets.padding(10, 12));
        scrolled = Widgets.scrolled(panel);
    }

    @Override
    public JComponent component() {
        return scrolled;
    }

    @Override
    public void update() {
        List<Element> selection = session.selection();
        if (selection.equals(shown)) {
            return;
        }
        // An edit elsewhere replaces the selected elements by equal ones, which must not wipe what is being typed.
        boolean same = shown != null
                && !typed().isEmpty()
                && Edits.counterparts(session.network(), shown).equals(selection);
        Map<String, String> unapplied = same ? typed() : Map.of();
        shown = selection;
        Widgets.say(message, "");
        subject.setText(subject(selection));
        buttons.setVisible(!selection.isEmpty());
        form.removeAll();
        inputs.clear();
        for (Field field : selection.isEmpty() ? List.<Field>of() : FIELDS) {
            Optional<String> common = AttributeEdit.common(selection, field.attribute());
            if (applies(field, selection) && (field.always() || !common.equals(Optional.of("")))) {
                addRow(field, common);
            }
        }
        inputs.forEach((attribute, input) -> input.setText(unapplied.getOrDefault(attribute, input.getText())));
        form.revalidate();
        form.repaint();
    }

    @Override
    public void focus() {
        inputs.values().stream().findFirst().ifPresent(JTextField::requestFocusInWindow);
    }

    private static String subject(List<Element> selection) {
        if (selection.size() == 1) {
            return Words.printable(selection.get(0).toString());
        }
        return selection.isEmpty()
                ? "Select something to edit it: with the Select tool, in a table, or from the Edit menu."
                : Words.count(selection.size(), "element") + ": " + Words.printable(Words.names(selection, ", "));
    }

    private static boolean applies(Field field, List<Element> selection) {
        if (field.attribute().equals(AttributeEdit.LABEL)) {
            return selection.size() == 1 && !(selection.get(0) instanceof Link);
        } else if (field.attribute().equals(USERS)) {
            return selection.stream().allMatch(Node.class::isInstance);
        }
        return !NOT_FOR_GROUPS.contains(field.attribute()) || selection.stream().noneMatch(Group.class::isInstance);
    }

    private void addRow(Field field, Optional<String> common) {
        JTextField input = Widgets.field(field.attribute(), 8, common.isPresent() ? field.example() : "they differ");
        input.setText(common.orElse(""));
        input.addActionListener(event -> applyFrom(field.attribute()));
        JLabel label = Widgets.label(field.title());
        label.setLabelFor(input);
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridy = inputs.size();
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(2, 0, 2, 4));
        form.add(label, cell);
        cell.weightx = 1;
        form.add(input, cell);
        inputs.put(field.attribute(), input);
    }

    /** The texts that differ from what the form was filled with. */
    private Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        inputs.forEach((attribute, input) -> {
            String filled = AttributeEdit.common(Objects.requireNonNull(shown), attribute)
                    .orElse("");
            // A text field turns line breaks into spaces, which is not the user's doing.
            if (!input.getText().equals(filled.replace('\n', ' '))) {
                typed.put(attribute, input.getText());
            }
        });
        return typed;
    }

    /** Returns false if something that was typed is wrong. */
    private boolean apply() {
        Map<String, String> typed = session.selection().equals(shown) ? typed() : Map.of();
        try {
            if (!typed.isEmpty()) {
                Network edited = AttributeEdit.apply(session.explicitNetwork(), session.selection(), typed);
                inputs.clear();
                session.edit("change of figures", network -> edited);
                askForNewGroup();
            }
            return true;
        } catch (NetworkException e) {
            Widgets.say(message, "Not applied: " + e.getMessage());
            return false;
        }
    }

    /** The form is made anew after a change, and the user expects to be where they were. */
    private void applyFrom(String attribute) {
        apply();
        JTextField same = inputs.getOrDefault(attribute, inputs.get("availability"));
        if (same != null) {
            same.requestFocusInWindow();
        }
    }

    private void askForNewGroup() {
        for (Group group : session.network().groups()) {
            if (group.figures().texts().isEmpty()) {
                session.select(List.of(group));
                Widgets.say(message, "This group is new. Give it an availability, or an MTBF and an MTTR.");
                return;
            }
        }
    }
}
