package io.weaklink.desktop.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.weaklink.analysis.Reliability;
import io.weaklink.desktop.session.Edits;
import io.weaklink.desktop.session.Question;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Theme;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Probability;
import io.weaklink.network.Centres;
import io.weaklink.network.Direction;
import io.weaklink.render.SiteWords;
import io.weaklink.render.Summary;
import io.weaklink.render.Words;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** What is being looked at, all sites or one of the directions, and what is required of it. */
final class DirectionBar {
    final JPanel panel;

    private final Session session;
    private final JComboBox<Object> choice = new JComboBox<>();
    private final JTextField requirement = Widgets.field("requirement", 7, "none");
    private final JTextArea mistake = Widgets.styled(Widgets.paragraph("requirement-mistake"), Theme.cautionStyle());
    private final JCheckBox keep = new JCheckBox("Keep in the file");
    private final JTextArea tally = Widgets.faint(Widgets.paragraph("tally"));
    private List<Object> listed = List.of();
    private @Nullable Question shown;

    DirectionBar(Session session) {
        this.session = session;
        choice.setName("direction");
        choice.setMaximumRowCount(20);
        choice.setRenderer(Widgets.plain(new Renderer()));
        choice.setMinimumSize(UIScale.scale(new Dimension(0, 32)));
        choice.setPreferredSize(UIScale.scale(new Dimension(100, 32)));
        Widgets.styled(choice, "font: bold +1");
        choice.addActionListener(event -> {
            if (choice.getSelectedItem() instanceof Direction picked
                    && !picked.equals(session.question().chosen())) {
                session.ask(session.question().choosing(picked));
            } else if (choice.getSelectedItem() instanceof Centres
                    && !session.question().isForAllSites()) {
                session.ask(session.question().choosing(null));
            }
        });
        requirement.addActionListener(event -> require());
        requirement.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                require();
            }
        });
        session.addForm(this::require);
        keep.setName("keep-direction");
        keep.addActionListener(event -> keep());
        mistake.setVisible(false);
        panel = Widgets.column(6, tally, choice, Widgets.row(Widgets.label("Required"), requirement, keep), mistake);
    }

    @SuppressWarnings("ReferenceEquality") // Typing must survive everything but a new question.
    void update() {
        Question question = session.question();
        Direction chosen = question.chosen();
        List<Direction> directions = new ArrayList<>(session.network().directions());
        if (chosen != null) {
            directions.replaceAll(saved -> Question.sameEnds(saved, chosen) ? chosen : saved);
            if (!directions.contains(chosen)) {
                directions.add(0, chosen);
            }
        }
        list(
                Stream.concat(Stream.ofNullable(question.centres()), directions.stream())
                        .map(Object.class::cast)
                        .toList(),
                chosen != null ? chosen : question.centres());
        if (question != shown) {
            shown = question;
            requirement.setText(required().map(Probability::toString).orElse(""));
            requirement.putClientProperty(
                    FlatClientProperties.PLACEHOLDER_TEXT, question.isForAllSites() ? "as saved" : "none");
            Widgets.say(mistake, "");
        }
        keep.setEnabled(question.asksAnything());
        keep.setText(question.isForAllSites() ? "Keep the centres in the file" : "Keep in the file");
        keep.setSelected(isSaved());
        Widgets.say(tally, tally());
    }

    private String tally() {
        int count = session.network().directions().size();
        if (session.question().isForAllSites()) {
            return session.findings().sites().map(SiteWords::tally).orElse(" ");
        }
        return count < 2
                ? ""
                : Words.count(count, "direction") + ". " + Summary.tally(session.analyst.savedDirections());
    }

    private void list(List<Object> items, @Nullable Object selected) {
        if (!items.equals(listed) || !Objects.equals(selected, choice.getSelectedItem())) {
            listed = items;
            DefaultComboBoxModel<Object> model = new DefaultComboBoxModel<>();
            model.addAll(items);
            model.setSelectedItem(selected);
            choice.setModel(model);
        }
        choice.setEnabled(!items.isEmpty());
    }

    /** Empty unless the question is about all sites. */
    private Optional<Centres> centres() {
        return Optional.ofNullable(
                session.question().isForAllSites() ? session.question().centres() : null);
    }

    private Optional<Probability> required() {
        Direction chosen = session.question().chosen();
        if (centres().isPresent()) {
            return centres().get().requirement();
        }
        return chosen == null ? Optional.ofNullable(session.question().requirement()) : chosen.requirement();
    }

    /** Returns false if the text is no requirement. */
    private boolean require() {
        try {
            String text = requirement.getText();
            Probability typed = text.isBlank() ? null : Probability.parse("requirement", text);
            Widgets.say(mistake, "");
            if (session.question().equals(shown) && !Optional.ofNullable(typed).equals(required())) {
                take(session.question().requiring(typed));
            }
            return true;
        } catch (FigureException e) {
            Widgets.say(mistake, "Not taken: " + e.getMessage());
            return false;
        }
    }

    private void take(Question changed) {
        Direction direction = changed.chosen();
        if (direction != null && isSaved()) {
            session.edit("change of requirement", network -> Edits.withSaved(network, direction, true));
        } else {
            session.ask(changed);
        }
    }

    private boolean isSaved() {
        Direction chosen = session.question().chosen();
        return centres()
                .map(centres -> Set.copyOf(centres.nodes())
                        .equals(session.network().nodes().stream()
                                .filter(Centres::isMarked)
                                .collect(Collectors.toSet())))
                .orElse(chosen != null && session.network().directions().contains(chosen));
    }

    private void keep() {
        Direction chosen = session.question().chosen();
        if (chosen != null) {
            session.edit("change of directions", network -> Edits.withSaved(network, chosen, !isSaved()));
        }
        centres()
                .ifPresent(centres -> session.edit(
                        "change of centres",
                        network -> Edits.withCentres(network, isSaved() ? List.of() : centres.nodes())));
    }

    /** In the open list, each saved direction has its verdict and its reliability. */
    private final class Renderer extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
            String text = value instanceof Direction direction
                    ? describe(direction, index >= 0)
                    : value instanceof Centres centres ? SiteWords.title(centres) : "No direction yet";
            return super.getListCellRendererComponent(list, Words.printable(text), index, selected, focused);
        }

        private String describe(Direction direction, boolean withResult) {
            String text = (Summary.title(direction) + " " + Summary.whatIf(direction)).strip();
            Direction asked = session.question().under(direction);
            for (Reliability result : withResult ? session.analyst.savedDirections() : List.<Reliability>of()) {
                if (result.direction().equals(asked)) {
                    return Theme.signOf(result.verdict()) + text + "   " + Words.brief(result.probability());
                }
            }
            return text;
        }
    }
}
