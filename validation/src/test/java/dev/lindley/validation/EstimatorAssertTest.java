package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.simulator.Workers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EstimatorAssertTest {
    private static final Parameter RATE = Parameter.ARRIVAL_RATE;

    private static Estimator always(double estimate) {
        return Estimator.withInterval(RATE, trace -> new Interval(estimate, 0.1, estimate - 0.2, estimate + 0.2));
    }

    private static EstimatorAssert of(Estimator estimator) {
        return QueueAssertions.assertThat(estimator, HALF, SampleSize.arrivals(1))
                .using(study -> study.replications(2).workers(Workers.threads(1)));
    }

    @Test
    void aBiasIsJudgedAgainstTheToleranceAtOnce() {
        EstimatorAssert tenPercentHigh = of(always(0.55));
        assertThat(tenPercentHigh.isUnbiased(RATE, 0.11)).isSameAs(tenPercentHigh);
        assertThatThrownBy(() -> tenPercentHigh.isUnbiased(RATE, 0.09))
                .hasMessageContainingAll("disagrees: the relative bias", "is 10%", " 2 samples");
    }

    /**
     * Every interval covers. At a level of 0.9 and n samples the error is 0.3/√n, and five looks at an alpha of 0.05 take
     * 2.576 of those: a reach of 0.068 at 128 samples and 0.034 at the last look, of 512.
     */
    @Test
    void samplesAreAddedUntilCoverageIsDecided() {
        EstimatorAssert wide = of(always(0.5)).using(study -> study.alpha(0.05));
        assertThat(wide.covers(RATE, 0.9, 0.135)).isSameAs(wide);
        assertThatThrownBy(() -> wide.covers(RATE, 0.9, 0.134)).hasMessageContainingAll("inconclusive", "512 samples");
        assertThatThrownBy(() -> wide.covers(RATE, 0.9, 0.03))
                .hasMessageContainingAll("disagrees: the coverage", "128 samples");
    }

    @Test
    void everyEstimatorOfTheStudyMustPass() {
        assertThatThrownBy(() -> of(always(0.5))
                        .using(study -> study.estimator("second", always(1)))
                        .isUnbiased(RATE, 0.1))
                .hasMessageContaining("second");
    }

    @Test
    void noEstimateIsNoPass() {
        assertThatThrownBy(() -> of(always(0.5)).isUnbiased(Parameter.SERVICE_RATE, 0.1))
                .hasMessageContaining("gives no service_rate");
        assertThatThrownBy(() -> of(always(Double.NaN)).isUnbiased(RATE, 0.1))
                .hasMessageContaining("2 without an estimate");
    }

    /** The one gap of a sample is above 2 with probability 1/e. */
    @Test
    void norIsARightEstimateInSomeOfTheSamples() {
        Estimator shy = Estimator.of(RATE, t -> t.until() - t.from() > 2 ? 0.5 : Double.NaN);
        assertThatThrownBy(() -> of(shy).using(study -> study.replications(100)).isUnbiased(RATE, 0.1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("no estimate of arrival_rate", "tolerance of 10%");
        assertThat(BiasStudy.of(HALF)
                        .estimator("shy", shy)
                        .sizes(List.of(SampleSize.arrivals(1)))
                        .replications(100)
                        .run())
                .extracting(Performance::finding)
                .containsExactly(Performance.Finding.UNDETECTED);
        Estimator vague =
                Estimator.withInterval(RATE, t -> new Interval(0.5, 1, t.until() - t.from() > 2 ? 0 : Double.NaN, 1));
        assertThatThrownBy(
                        () -> of(vague).using(study -> study.replications(100)).covers(RATE, 0.95, 0.2))
                .hasMessageContaining("no interval for arrival_rate");
    }

    @Test
    void anInfiniteEstimateDoesNotCover() {
        Estimator wild =
                t -> new Estimates(Map.of(RATE, new Interval(Double.POSITIVE_INFINITY, 1, 0, 1)), Map.of(), "");
        assertThatThrownBy(() -> of(wild).covers(RATE, 0.95, 0.2)).hasMessageContaining("not finite");
    }
}
