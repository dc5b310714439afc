package io.weaklink.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.weaklink.analysis.Analyzer;
import io.weaklink.desktop.file.UserPreferences;
import io.weaklink.desktop.session.Document;
import io.weaklink.desktop.session.Question;
import io.weaklink.desktop.session.Session;
import io.weaklink.desktop.widget.Theme;
import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFiles;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Network;
import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens and closes the window around each test, which is skipped where there is no display. */
abstract class OnScreen {
    @TempDir
    Path folder;

    Driver user;
    Session session;

    private final List<Throwable> uncaught = new ArrayList<>();

    @BeforeEach
    void needADisplay() {
        assumeTrue(Launcher.hasDisplay(), "There is no display; run the tests under xvfb-run");
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> uncaught.add(problem));
    }

    @AfterEach
    void closeTheWindow() {
        if (user != null) {
            user.close();
        }
        Thread.setDefaultUncaughtExceptionHandler(null);
        assertThat(uncaught).isEmpty();
    }

    void open(Document document) throws AWTException {
        open(document, Analyzer::of);
        user.settle();
    }

    void open(Document document, Function<Network, Analyzer> analyzers) throws AWTException {
        if (user != null) {
            user.close();
        }
        Driver.run(() -> {
            Theme.apply(false);
            session = new Session(document, new Question(null, List.of(), Probability.of(0.995)), analyzers);
            new MainWindow(session, new UserPreferences(folder.resolve("memory")), ReadOptions.DEFAULT)
                    .setVisible(true);
        });
        user = Driver.ofNextWindow();
    }

    void open(Path file) throws AWTException {
        open(Document.of(NetworkFiles.read(file), file));
    }

    /** A copy of a sample, which Weaklink did not write. */
    Path sample(String name) throws IOException {
        return Files.copy(Path.of("topologies", name), folder.resolve(name));
    }

    double unreliability() {
        return Driver.get(() -> session.findings().ranking().reliability().unreliability());
    }

    List<String> selection() {
        return Driver.get(() -> session.selection().stream()
                .map(element -> element.kind() + ":" + element.id())
                .toList());
    }
}
