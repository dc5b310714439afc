package io.weaklink.desktop.file;

import com.formdev.flatlaf.util.UIScale;
import io.weaklink.desktop.widget.Dialogs;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.table.TablePreview;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** Asks what a file leaves open: its sheet and the columns of the ends over a preview, and what to leave out. */
final class ReadChoices {
    private static final String AUTOMATIC = "(find it)";

    private final ReadOptions given;
    private final List<TablePreview> tables;
    private final JComboBox<String> sheet = choice("sheet");
    private final JComboBox<String> source = choice("sourceColumn");
    private final JComboBox<String> target = choice("targetColumn");
    private final JTextField page = Widgets.field("page", 20, "of a diagram; the first if empty");
    private final JTextField skip = Widgets.field("skip", 20, "status=planned; active=false");
    private final JTextField snap = Widgets.field("snap", 20, "50");
    private final JTextArea problem = Widgets.paragraph("problem");
    private final JTable preview = new JTable();

    /** @param tables empty for a file that is no table */
    ReadChoices(ReadOptions given, List<TablePreview> tables) {
        this.given = given;
        this.tables = tables;
        preview.setName("preview");
        preview.setEnabled(false);
        preview.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        preview.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        if (preview.getTableHeader().getDefaultRenderer() instanceof JComponent titles) {
            Widgets.plain(titles);
        }
        sheet.addActionListener(event -> showSheet());
        tables.forEach(table -> sheet.addItem(table.name()));
    }

    /** Empty if the user gives up. A choice that cannot be read keeps the dialog open, with the reason. */
    Optional<ReadOptions> ask(Dialogs dialogs, Path file, String why) {
        JComponent form = form();
        Widgets.say(problem, why);
        while (dialogs.ask("Open " + file.getFileName(), form, "Open", "Cancel") == 0) {
            try {
                return Optional.of(chosen());
            } catch (FigureException wrong) {
                Widgets.say(problem, "There is " + wrong.getMessage());
            }
        }
        return Optional.empty();
    }

    private JComponent form() {
        List<JComponent> rows = new ArrayList<>(List.of(problem));
        if (tables.isEmpty()) {
            rows.add(labelled("Page", page));
            rows.add(labelled("Join lines to points within, m", snap));
        } else {
            if (tables.size() > 1) {
                rows.add(labelled("The links are in", sheet));
            }
            JScrollPane rowsOfTheFile = new JScrollPane(preview);
            rowsOfTheFile.setPreferredSize(UIScale.scale(new Dimension(620, 210)));
            rows.add(rowsOfTheFile);
            rows.add(labelled("One end of a link", source));
            rows.add(labelled("The other end", target));
        }
        rows.add(labelled("Leave out", skip));
        JPanel form = Widgets.column(6, rows.toArray(JComponent[]::new));
        // A wrapped text knows its height only once it has a width.
        problem.setSize(form.getPreferredSize().width, Short.MAX_VALUE);
        return form;
    }

    private void showSheet() {
        TablePreview table = tables.get(sheet.getSelectedIndex());
        preview.setModel(new DefaultTableModel(
                table.rows().stream().map(List::toArray).toArray(Object[][]::new),
                table.titles().toArray()));
        Collections.list(preview.getColumnModel().getColumns())
                .forEach(column -> column.setPreferredWidth(UIScale.scale(110)));
        for (JComboBox<String> end : List.of(source, target)) {
            end.removeAllItems();
            end.addItem(AUTOMATIC);
            table.titles().forEach(end::addItem);
        }
    }

    private ReadOptions chosen() {
        ReadOptions options = given;
        String name = tables.size() > 1
                ? sheet.getItemAt(sheet.getSelectedIndex())
                : page.getText().strip();
        if (!name.isEmpty()) {
            options = options.withSheet(name);
        }
        if (source.getSelectedIndex() > 0) {
            options = options.withSourceColumn(source.getItemAt(source.getSelectedIndex()));
        }
        if (target.getSelectedIndex() > 0) {
            options = options.withTargetColumn(target.getItemAt(target.getSelectedIndex()));
        }
        if (!snap.getText().isBlank()) {
            options = options.withSnapMetres(Quantities.amount("the distance", snap.getText()));
        }
        for (String rule : skip.getText().split(";", -1)) {
            String[] parts = rule.split("=", 2);
            if (parts.length == 2 && !parts[0].isBlank()) {
                options = options.skipping(parts[0].strip(), parts[1].strip());
            } else if (!rule.isBlank()) {
                throw new FigureException("\"" + rule.strip() + "\" to leave out. Write it as status=planned.");
            }
        }
        return options;
    }

    private static JComponent labelled(String text, JComponent field) {
        JLabel label = Widgets.label(text);
        label.setLabelFor(field);
        label.setPreferredSize(new Dimension(UIScale.scale(200), label.getPreferredSize().height));
        return Widgets.row(label, field, null);
    }

    private static JComboBox<String> choice(String name) {
        JComboBox<String> choice = new JComboBox<>();
        choice.setName(name);
        choice.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
        return choice;
    }
}
