package dev.lindley.simulator.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NearlyEvenSortTest {
    /** A high power crowds the times into the first bucket. */
    @Property(seed = "4", tries = 60)
    void itSortsEvenAndClusteredTimes(
            @ForAll long seed, @ForAll @IntRange(max = 600) int count, @ForAll @IntRange(max = 60) int power) {
        long[] times = new SplittableRandom(seed)
                .doubles(count)
                .mapToLong(u -> Double.doubleToRawLongBits(3 + Math.pow(u, power)))
                .toArray();
        long[] sorted = new long[count];
        new NearlyEvenSort().sort(times, count, 3, 4, sorted);
        Arrays.sort(times);
        assertThat(sorted).isEqualTo(times);
    }
}
