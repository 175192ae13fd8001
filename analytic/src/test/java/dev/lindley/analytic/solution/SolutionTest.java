package dev.lindley.analytic.solution;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Exponential;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SolutionTest {
    private static Solution.Builder builder() {
        return Solution.builder(queue(0.5).build(), "mine");
    }

    @Test
    void whatIsGivenFirstStandsAndADistributionGivesTheRest() {
        Solution solution = builder()
                .value(W, 7)
                .distribution(W, () -> Laws.distribution(Exponential.withMean(2)))
                .build();
        assertThat(solution.get(W)).isEqualTo(7);
        assertThat(solution.get(W.sd())).isCloseTo(2, within(1e-14));
        assertThat(solution.get(W.percentile(50))).isCloseTo(2 * Math.log(2), within(1e-12));
        assertThat(solution.metrics()).containsExactly(W, W.sd(), W.percentile(95));
    }

    @Test
    void aValueIsComputedOnceAndOnlyWhenAskedFor() {
        int[] calls = {0};
        Solution solution = builder().value(L, () -> ++calls[0]).build();
        assertThat(calls).containsExactly(0);
        assertThat(List.of(solution.get(L), solution.get(L))).containsExactly(1.0, 1.0);
    }

    /** An infinity that no method has explained may be an overflow, so it is not claimed as the true value. */
    @Test
    void whatIsNotGivenOrNotFiniteIsRefused() {
        Solution solution = builder().value(L, Double.POSITIVE_INFINITY).build();
        assertRefused(NOT_A_NUMBER, () -> solution.get(L), "too large");
        assertRefused(UNSUPPORTED, () -> solution.get(W), "(mine) does not give W");
    }

    @Test
    void aDistributionIsIncludedOnlyWithItsSpreadAndAnApproximationStaysOne() {
        Solution other = builder()
                .approximate()
                .distribution(W, () -> Laws.distribution(Exponential.withMean(1)))
                .build();
        Solution means = builder()
                .include(other, metric -> Optional.of(metric).filter(W::equals))
                .build();
        assertThat(means.metrics()).containsExactly(W);
        assertThat(means.isExact()).isFalse();
    }
}
