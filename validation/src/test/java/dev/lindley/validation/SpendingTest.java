package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpendingTest {
    private static final double ALPHA = 0.001;
    private static final int FREEDOM = Looks.GROUPS - 1;

    /** The sum over the looks of a function of the room, which grows with the root of the customers. */
    private static double overLooks(Looks looks, double firstRoom, DoubleUnaryOperator function) {
        return IntStream.range(0, looks.count())
                .mapToDouble(look -> firstRoom * Math.sqrt((double) looks.length(look) / (double) looks.first()))
                .map(function)
                .sum();
    }

    @Property(tries = 500, seed = "12")
    void theSharesAddUpToAlphaAtMost(
            @ForAll @LongRange(min = 1, max = 10_000_000_000L) long budget,
            @ForAll @DoubleRange(min = 0.01, max = 6) double firstRoom) {
        Looks looks = Looks.within(budget, 2000);
        Spending spending = new Spending(ALPHA, looks.count());
        assertThat(overLooks(looks, firstRoom, room -> (1 - spending.with(room)) / 2))
                .isLessThanOrEqualTo(ALPHA * (1 + 1e-9));
    }

    @Property(tries = 300, seed = "12")
    void noCourseOfTheStandardErrorGetsMore(@ForAll @Size(20) List<@DoubleRange(min = 3, max = 5) Double> rooms) {
        Spending spending = new Spending(ALPHA, rooms.size());
        double spent = 0;
        for (double room : rooms) {
            spent += (1 - spending.with(room)) / 2;
            spending = spending.after(room);
        }
        assertThat(spent).isLessThanOrEqualTo(ALPHA);
    }

    /**
     * With normal groups, the estimate is independent of its standard error, whose square is a chi-square. The chances of a
     * miss on one side are averaged over that, and must add up to less than alpha, though not to a small part of it.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.33, 0.36, 1, 1.4, 2.1})
    void anEstimatedStandardErrorSpendsNoMore(double firstRoom) {
        Looks looks = Looks.within(1_000_000_000, 2000);
        Spending spending = new Spending(ALPHA, looks.count());
        ChiSquaredDistribution square = new ChiSquaredDistribution(FREEDOM);
        TDistribution student = new TDistribution(FREEDOM);
        NormalDistribution normal = new NormalDistribution();
        double step = 0.02;
        DoubleUnaryOperator miss = room -> IntStream.rangeClosed(25, 75)
                .mapToDouble(i -> i * step)
                .map(ratio -> {
                    double chance = square.density(FREEDOM * ratio * ratio) * 2 * FREEDOM * ratio * step;
                    double t = student.inverseCumulativeProbability((1 - spending.with(room / ratio)) / 2);
                    return chance * normal.cumulativeProbability(t * ratio);
                })
                .sum();
        assertThat(overLooks(looks, firstRoom, miss)).isBetween(0.6 * ALPHA, ALPHA);
    }

    /** With 10 looks the greatest share is 0.275. At an alpha of 1/550 that is 0.0005, where Student's t is 3.452. */
    @ParameterizedTest
    @CsvSource({"NaN, 0.025", "3.45, 0.025", "3.453, 0.275", "6.904, 0.0875", "Infinity, 0.025"})
    void aLookGetsMostWhereItsIntervalJustFits(double room, double share) {
        assertThat((1 - new Spending(1 / 550.0, 10).with(room)) / 2 * 550).isCloseTo(share, within(3e-4));
    }

    @Test
    void aFewLooksShareEqually() {
        assertThat(new Spending(0.03, 3).highest()).isCloseTo(0.98, within(1e-12));
        assertThat(new Spending(0.03, 3).with(2.5)).isCloseTo(0.98, within(1e-12));
        assertThat(new Spending(0.999, 1).highest()).isEqualTo(0.5);
    }
}
