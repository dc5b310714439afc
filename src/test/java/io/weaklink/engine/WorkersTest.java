package io.weaklink.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
    /** Without this, the tests that ask for the same digits on any threads could pass on one. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void tasksRunOnAsManyThreadsAsWereAskedFor() {
        Phaser together = new Phaser(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Workers.run(3, 6, task -> {
            threads.add(Thread.currentThread());
            together.arriveAndAwaitAdvance();
        });
        assertThat(threads).hasSize(3);
    }

    @Test
    void aFailureIsThrownOnAndEndsTheWork() {
        List<Integer> begun = new ArrayList<>();
        assertThatThrownBy(() -> Workers.run(1, 5, task -> {
                    begun.add(task);
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
        assertThat(begun).containsExactly(0);
    }
}
