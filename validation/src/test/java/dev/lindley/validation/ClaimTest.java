package dev.lindley.validation;

import static dev.lindley.validation.Queues.briefRun;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import org.junit.jupiter.api.Test;

class ClaimTest {
    private static final Results RUN = briefRun();
    private static final Claim FAR_OFF = Claim.metric(Comparison.Kind.METRIC, Metric.L, 5, 10, Claim.Standing.REQUIRED);

    @Test
    void dustExcusesNothingButAnExactZero() {
        assertThat(FAR_OFF.test().judge(RUN, Levels.missing(0.05), 0.1).verdict())
                .isEqualTo(Verdict.DISAGREES);
        Claim unseen = Claim.metric(Comparison.Kind.METRIC, Metric.P_LOSS, 1e-13, 1e-12, Claim.Standing.REQUIRED);
        assertThat(unseen.test().judge(RUN, Levels.missing(0.05), 0.1).verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void anApproximationIsMeasuredUntilItsErrorIsKnown() {
        double precision = RUN.get(Metric.L, 0.95).precision();
        assertThat(FAR_OFF.approximate().test().judge(RUN, Levels.of(0.05, 10, 3, 1), precision))
                .extracting(Comparison::verdict, Comparison::growth)
                .containsExactly(Verdict.APPROXIMATE, 1.0);
        assertThat(FAR_OFF.approximate().test().judge(RUN, Levels.of(0.05, 10, 3, 1), precision / 2))
                .extracting(Comparison::verdict, Comparison::growth)
                .containsExactly(Verdict.INCONCLUSIVE, 4.0);
    }

    @Test
    void aWithheldClaimShowsItsEstimateAndNoBounds() {
        Comparison withheld = FAR_OFF.withheld().test().judge(RUN, Levels.missing(0.05), 0.1);
        assertThat(withheld.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(withheld.observed().value()).isEqualTo(RUN.get(Metric.L).value());
        assertThat(withheld.observed()).matches(i -> i.contains(-1e300) && i.contains(1e300));
    }
}
