package io.weaklink.desktop.panel;

import com.formdev.flatlaf.util.UIScale;
import io.weaklink.analysis.Progress;
import io.weaklink.desktop.file.FileActions;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Widgets;
import io.weaklink.render.Words;
import java.awt.FlowLayout;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** The size of the network, what was last saved, and the progress of work, which can be stopped. */
public final class StatusBar {
    public final JPanel panel;

    private final Session session;
    private final FileActions fileActions;
    private final JLabel status = Widgets.faint(Widgets.label(" "));
    private final JLabel activity = Widgets.label("");
    private final JProgressBar progress = new JProgressBar();
    private final JButton stop = Widgets.button("stop", "Stop", this::stop);

    public StatusBar(Session session, FileActions fileActions) {
        this.session = session;
        this.fileActions = fileActions;
        status.setName("status");
        JPanel work = new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(8), 0));
        work.add(activity);
        work.add(progress);
        work.add(stop);
        panel = Widgets.row(Widgets.column(0), status, work);
        panel.setBorder(Widgets.padding(3, 6));
        panel.setPreferredSize(panel.getPreferredSize());
    }

    public void update() {
        Optional<String> doing = fileActions.worker.activity().or(session::activity);
        activity.setText(Words.printable(doing.orElse("")));
        progress.setVisible(doing.isPresent());
        Optional<Progress> known =
                fileActions.worker.activity().isPresent() ? Optional.empty() : session.analyst.progress();
        progress.setIndeterminate(doing.isPresent() && known.isEmpty());
        progress.setValue(
                (int) (progress.getMaximum() * known.map(Progress::fraction).orElse(0.0)));
        stop.setVisible(doing.isPresent() || session.analyst.wasStopped());
        stop.setText(doing.isPresent() ? "Stop" : "Calculate");
        status.setText((session.network().nodes().isEmpty() ? "" : Words.size(session.network()))
                + (fileActions.news().isEmpty() ? "" : "   ·   " + fileActions.news()));
    }

    private void stop() {
        if (fileActions.worker.activity().isPresent()) {
            fileActions.worker.cancel();
            session.changed();
        } else if (session.activity().isEmpty()) {
            session.ask(session.question());
        } else {
            session.stop();
        }
    }
}
