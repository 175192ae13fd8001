package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class HistogramTest {
    /** Four bins to the octave: between 4 and 8 their edges are the whole numbers. */
    private static Histogram of(double... values) {
        Histogram bins = new Histogram(2);
        Arrays.stream(values).forEach(x -> bins.add(x, 2));
        return bins;
    }

    @Test
    void weightIsSpreadEvenlyWithinABin() {
        Histogram bins = of(0, -3, 4.1, 5.5, 5.9, 12.5);
        assertThat(DoubleStream.of(0, 4, 4.5, 5, 5.25, 6, 13.5, 14).map(bins::above))
                .containsExactly(8.0, 8.0, 7.0, 6.0, 5.0, 2.0, 0.5, 0.0);
        assertThat(DoubleStream.of(0, 0.5, 2, 5, 7, 8).map(bins::pointBelow))
                .containsExactly(14.0, 13.5, 6.0, 5.25, 4.5, 0.0);
    }

    @Test
    void roundingOutwardsStopsAtWhatWasSeen() {
        Histogram bins = of(4.25, 5.5, 6.75);
        assertThat(DoubleStream.of(0, 4.5, 5.5).map(bins::floor)).containsExactly(4.25, 4.25, 5.0);
        assertThat(DoubleStream.of(0, 5.5, 6.5).map(bins::ceiling)).containsExactly(4.25, 6.0, 6.75);
        assertThat(of(-1, 5).floor(0)).isZero();
        assertThat(of(0, 5).ceiling(0)).isZero();
    }

    @Test
    void anOddEdgeIsNoPowerOfTwo() {
        assertThat(DoubleStream.of(0, 4, 5.5, 6).map(of()::oddEdge)).containsExactly(0.0, 5.0, 5.0, 7.0);
    }

    @Property(tries = 100, seed = "1")
    void theWeightAboveAnEdgeIsExactHoweverTheValuesWereGathered(
            @ForAll @Size(max = 12) List<@IntRange(min = -100, max = 100) Integer> first,
            @ForAll @Size(max = 12) List<@IntRange(min = -100, max = 100) Integer> second) {
        double[] all = Stream.concat(first.stream(), second.stream())
                .mapToDouble(HistogramTest::value)
                .toArray();
        Histogram merged = Histogram.sum(
                List.of(of(Arrays.copyOf(all, first.size())), of(Arrays.copyOfRange(all, first.size(), all.length))));
        for (Histogram bins : List.of(of(all), merged)) {
            for (double edge : DoubleStream.of(all).filter(x -> x > 0).toArray()) {
                assertThat(bins.above(edge))
                        .isEqualTo(2.0
                                * (double) DoubleStream.of(all)
                                        .filter(x -> x >= edge)
                                        .count());
            }
            DoubleStream.of(all)
                    .max()
                    .ifPresent(most -> assertThat(bins.clamp(1e300)).isEqualTo(most));
            DoubleStream.of(all)
                    .min()
                    .ifPresent(least -> assertThat(bins.clamp(-1)).isEqualTo(least));
        }
    }

    /** The k-th edge, or zero for every tenth k. */
    private static double value(int k) {
        return k % 10 == 0 ? 0 : Math.scalb(4.0 + Math.floorMod(k, 4), Math.floorDiv(k, 4));
    }

    @Test
    void negativeValuesHaveBinsOfTheirOwn() {
        Histogram bins = Histogram.sum(List.of(of(-12.5, -5.5, -0.0), of(-5, -4.1, 4.5)));
        assertThat(DoubleStream.of(-20, -13, -6, -5.25, -5, -4, 0).map(bins::above))
                .containsExactly(12.0, 11.0, 10.0, 7.0, 6.0, 4.0, 2.0);
        assertThat(DoubleStream.of(3, 5, 7, 11, 12).map(bins::pointBelow))
                .containsExactly(0.0, -4.5, -5.25, -13.0, -12.5);
        assertThat(List.of(bins.floor(-5.5), bins.ceiling(-5.5), bins.oddEdge(-4.5)))
                .containsExactly(-6.0, -5.0, -5.0);
    }

    /** The tally refuses it in plain words when it is flushed, so the histogram must not fail first. */
    @Test
    void aValueThatIsNoNumberIsTakenWhateverItsSign() {
        assertThat(of(Double.longBitsToDouble(-1), 5).above(4)).isEqualTo(2);
        assertThat(of(Double.NaN, 5).clamp(9)).isEqualTo(5);
    }
}
