package io.weaklink.desktop.session;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plan that is on show. It lasts only as long as the network and the question that it was made for. */
public final class Planning {
    private final Runnable changed;
    private final Worker worker;
    private AtomicBoolean hurry = new AtomicBoolean();
    private @Nullable Plan plan;
    private String problem = "";

    Planning(Runnable changed) {
        this.changed = changed;
        worker = new Worker(changed, reason -> problem = reason);
    }

    public @Nullable Plan plan() {
        return plan;
    }

    /** Why there is no plan, if one was asked for. */
    public String problem() {
        return problem;
    }

    public Optional<String> activity() {
        return worker.activity();
    }

    public void find(Analyzer analyzer, Function<Analyzer, Plan> search) {
        drop();
        AtomicBoolean hurried = new AtomicBoolean();
        hurry = hurried;
        worker.start("Planning…", publisher -> {
            Plan found = search.apply(analyzer.withProgress(unheard -> {}).withStop(hurried::get));
            publisher.execute(() -> plan = found);
        });
        changed.run();
    }

    /** The first call finishes early with the best plan so far, and a second cancels. */
    void stop() {
        if (hurry.getAndSet(true)) {
            drop();
            changed.run();
        }
    }

    public void drop() {
        worker.cancel();
        plan = null;
        problem = "";
    }
}
