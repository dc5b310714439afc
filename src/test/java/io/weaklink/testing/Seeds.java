package io.weaklink.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** Gives properties seeds that do not repeat, as jqwik's own numbers, which favour small ones, would. */
public interface Seeds {
    @Provide
    default Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(random -> random.nextLong());
    }
}
