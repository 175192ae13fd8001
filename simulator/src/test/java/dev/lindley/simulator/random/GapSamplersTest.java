package dev.lindley.simulator.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Arrivals;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Gamma;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.simulator.internal.Runs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GapSamplersTest {
    private static double[] gaps(Arrivals process, int count) {
        double[] gaps = new double[count];
        Sampler.gaps(process, Generator.XOSHIRO.stream(1, 0, "")).fill(gaps, count);
        return gaps;
    }

    @Test
    void aPoissonProcessHasTheSameGapsUnderEachName() {
        assertThat(gaps(new Renewal(new Gamma(1, 0.25)), 20)).isEqualTo(gaps(Poisson.withRate(4), 20));
    }

    /** Each arrival changes the phase, so the gaps alternate between means of 1 and 100. */
    @Test
    void aMarkovianProcessKeepsItsPhaseFromGapToGap() {
        double[] gaps = gaps(
                new MarkovianArrivals(
                        List.of(List.of(-1.0, 0.0), List.of(0.0, -0.01)),
                        List.of(List.of(0.0, 1.0), List.of(0.01, 0.0))),
                20_000);
        double[] means = new double[2];
        for (int i = 0; i < gaps.length; i++) {
            means[i % 2] += gaps[i] / 10_000;
        }
        Arrays.sort(means);
        assertThat(means[0]).isCloseTo(1, withinPercentage(5));
        assertThat(means[1]).isCloseTo(100, withinPercentage(5));
    }

    @Test
    void aMarkovRenewalProcessFollowsItsTransitions() {
        MarkovRenewal cycle = new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, new Deterministic(1)),
                new MarkovRenewal.Transition("b", "c", 1, new Deterministic(2)),
                new MarkovRenewal.Transition("c", "a", 1, new Deterministic(3))));
        assertThat(gaps(cycle, 6)).containsSequence(1, 2, 3, 1);
    }

    @Test
    void anOverflowHasNoGapsOfItsOwn() {
        Overflow overflow = new Overflow(List.of(Runs.regular(1, 2).capacity(1).build()));
        assertThatThrownBy(() -> gaps(overflow, 1)).isInstanceOf(BadInputException.class);
    }
}
