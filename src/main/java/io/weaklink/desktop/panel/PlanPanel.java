package io.weaklink.desktop.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Planner;
import io.weaklink.desktop.session.Document;
import io.weaklink.desktop.session.Question;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Theme;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Probability;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.network.Centres;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.render.Listing;
import io.weaklink.render.Listings;
import io.weaklink.render.PlanWords;
import io.weaklink.render.Summary;
import io.weaklink.render.chart.Chart;
import io.weaklink.render.chart.Plot;
import io.weaklink.render.map.MapView;
import io.weaklink.render.paint.RasterSurface;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** Asks for a target or a budget, and shows the plan: its proof, chart and actions, to be applied as one edit. */
final class PlanPanel implements Page {
    private static final String TARGET = "Reach";
    private static final String BUDGET = "Spend at most";
    private static final int CHART_HEIGHT = 170;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final ListingTable actions;
    private final Session session;
    private final JComboBox<String> aim = new JComboBox<>(new String[] {TARGET, BUDGET});
    private final JTextField amount = Widgets.field("plan-amount", 8, "the requirement");
    private final JTextField maxCopies = Widgets.field("plan-max-copies", 2, "");
    private final JTextField costPerKm = Widgets.field("plan-cost-per-km", 4, "no links");
    private final JCheckBox everyDirection = new JCheckBox("For all the file's directions");
    private final JButton find = Widgets.button("plan-find", "Find a plan", this::find);
    private final JButton apply = Widgets.button("plan-apply", "Apply", this::apply);
    private final JTextArea summary = Widgets.paragraph("plan-summary");
    private final JTextArea cautions = Widgets.styled(Widgets.paragraph("plan-cautions"), Theme.cautionStyle());
    private final JComponent chart = new ChartView();
    private String mistake = "";
    private boolean hasBudget;
    private Document document;

    PlanPanel(Session session, MapView map) {
        this.session = session;
        document = session.document();
        actions = new ListingTable("plan", session, session.planning::plan, () -> listing(session), false, map);
        aim.setName("plan-aim");
        aim.addActionListener(event -> {
            amount.setText("");
            forget();
            amount.putClientProperty(
                    FlatClientProperties.PLACEHOLDER_TEXT,
                    TARGET.equals(aim.getSelectedItem()) ? "the requirement" : "a copy costs 1");
        });
        maxCopies.setText(Integer.toString(Planner.DEFAULT_MAX_COPIES));
        costPerKm.setToolTipText("With a price here, new links are proposed from the map's geography");
        everyDirection.setName("plan-all");
        Stream.of(amount, maxCopies, costPerKm).forEach(field -> {
            field.addActionListener(event -> find());
            Widgets.onTyping(field, this::forget);
        });
        everyDirection.addActionListener(event -> forget());
        JPanel limits = Widgets.row(
                Widgets.row(Widgets.label("Most copies"), maxCopies, Widgets.label("  A new km costs")),
                costPerKm,
                null);
        JPanel top = Widgets.column(
                5,
                Widgets.row(aim, amount, find),
                limits,
                Widgets.row(null, everyDirection, apply),
                summary,
                cautions,
                chart);
        top.setBorder(new ScaledEmptyBorder(8, 12, 0, 12));
        panel.add(top, BorderLayout.NORTH);
        panel.add(actions.component());
    }

    private static Listing listing(Session session) {
        Plan plan = session.planning.plan();
        return plan == null ? Listing.EMPTY : Listings.plan(plan, session.network());
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void mark(@Nullable Element pointed) {
        actions.mark(pointed);
    }

    @Override
    public void update() {
        if (!document.equals(session.document())) {
            // A target or a price that was meant for another network must not steer this one's plan.
            document = session.document();
            mistake = "";
            amount.setText("");
            costPerKm.setText("");
        }
        Plan plan = session.planning.plan();
        find.setEnabled(
                session.findings().analyzer() != null && session.question().asksAnything());
        everyDirection.setEnabled(
                session.network().directions().size() > 1 && !session.question().isForAllSites());
        apply.setEnabled(plan != null && !plan.actions().isEmpty());
        chart.setVisible(apply.isEnabled());
        chart.repaint();
        Widgets.say(summary, plan == null ? absence() : describe(plan));
        List<String> warnings = new ArrayList<>(plan == null ? List.of() : PlanWords.ownWarnings(plan));
        warnings.addAll(session.findings().cautions());
        Widgets.say(
                cautions,
                warnings.isEmpty() ? "" : warnings.get(0) + (warnings.size() > 1 ? " The tab Assumed has more." : ""));
        actions.update();
    }

    private String absence() {
        if (session.planning.activity().isPresent()) {
            return "Planning… Stop keeps the best plan so far.";
        } else if (!mistake.isEmpty() || !session.planning.problem().isEmpty()) {
            return mistake + session.planning.problem();
        }
        return find.isEnabled()
                ? session.findings().line().map(line -> "Now " + line + ".\n").orElse("")
                        + "A plan is the cheapest spare copies that are enough, or the best use of a budget."
                : "Choose a direction or centres first.";
    }

    private String describe(Plan plan) {
        List<String> sentences =
                new ArrayList<>(PlanWords.obstacles(plan).stream().limit(1).toList());
        if (!session.findings().down().isEmpty()) {
            sentences.add(0, Summary.whatIf(session.findings().down()) + ":");
        }
        sentences.add(PlanWords.headline(plan, hasBudget));
        sentences.add("After it, " + PlanWords.after(plan));
        return String.join(" ", sentences);
    }

    private void find() {
        Analyzer analyzer = session.findings().analyzer();
        if (analyzer == null || !find.isEnabled()) {
            return;
        }
        try {
            hasBudget = BUDGET.equals(aim.getSelectedItem());
            Function<Analyzer, Plan> search = search();
            mistake = "";
            session.planning.find(analyzer, search);
        } catch (FigureException e) {
            mistake = "Not taken: " + e.getMessage();
            forget();
        }
    }

    private void forget() {
        session.planning.drop();
        session.changed();
    }

    /** Reads the fields now, for a search that runs later. */
    private Function<Analyzer, Plan> search() {
        int copies = Math.min(Planner.MOST_COPIES, Quantities.count("most copies", maxCopies.getText()));
        OptionalDouble perKm = costPerKm.getText().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Quantities.amount("the cost of a km", costPerKm.getText()));
        OptionalDouble budget =
                hasBudget ? OptionalDouble.of(Quantities.amount("budget", amount.getText())) : OptionalDouble.empty();
        Function<Analyzer, Planner> subject = subject();
        return analyzer -> {
            Planner plain = subject.apply(analyzer).withMaxCopies(copies);
            Planner planner = perKm.isPresent() ? plain.withSuggestedLinks(perKm.getAsDouble()) : plain;
            return budget.isPresent() ? planner.within(budget.getAsDouble()) : planner.cheapest();
        };
    }

    private Function<Analyzer, Planner> subject() {
        Question question = session.question();
        Probability target =
                hasBudget || amount.getText().isBlank() ? null : Probability.parse("target", amount.getText());
        if (question.isForAllSites()) {
            Centres centres = Objects.requireNonNull(question.centres()).whileDown(question.failed());
            return analyzer -> Planner.of(analyzer, target == null ? centres : centres.requiring(target));
        }
        List<Direction> chosen = everyDirection.isEnabled() && everyDirection.isSelected()
                ? session.network().directions()
                : List.of(Objects.requireNonNull(question.chosen()));
        List<Direction> directions = chosen.stream()
                .map(direction -> question.under(target == null ? direction : direction.requiring(target)))
                .toList();
        return analyzer -> Planner.of(analyzer, directions);
    }

    private void apply() {
        Plan plan = session.planning.plan();
        if (plan != null) {
            session.edit("plan", network -> plan.network());
        }
    }

    private final class ChartView extends JComponent {
        ChartView() {
            setName("plan-chart");
            setPreferredSize(new Dimension(1, UIScale.scale(CHART_HEIGHT)));
            setMinimumSize(getPreferredSize());
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Plan plan = session.planning.plan();
            if (plan != null) {
                Graphics2D scaled = (Graphics2D) graphics.create();
                UIScale.scaleGraphics(scaled);
                new Chart(Plot.ofPlan(plan), Theme.palette(), UIScale.unscale(getWidth()), CHART_HEIGHT)
                        .paint(new RasterSurface(scaled));
                scaled.dispose();
            }
        }
    }
}
