package io.weaklink.engine.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArenaTest {
    /** Only the widest networks fill more than one slab. */
    @Test
    void parcelsNeverOverlapOverSeveralSlabsAndSteps() {
        Random random = new Random(1);
        Arena arena = new Arena(Meter.start(Budget.standard()));
        for (int step = 0; step < 3; step++) {
            arena.clear();
            List<Parcel> parcels = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                Parcel parcel = arena.parcel(random.ints(3, 1, 100_000).toArray(), 0);
                Arrays.fill(parcel.entries, parcel.starts[0], parcel.starts[3], i);
                parcels.add(parcel);
            }
            assertThat(parcels.get(19).entries).isNotSameAs(parcels.get(0).entries);
            for (int i = 0; i < parcels.size(); i++) {
                Parcel parcel = parcels.get(i);
                assertThat(Arrays.stream(parcel.entries, parcel.starts[0], parcel.starts[3])
                                .distinct())
                        .containsExactly((long) i);
            }
        }
    }
}
