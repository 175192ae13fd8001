package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.cancellingAtStage;
import static dev.lindley.validation.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Trace;
import dev.lindley.simulator.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class BiasStudyTest {
    private static final Parameter RATE = Parameter.ARRIVAL_RATE;
    private static final BiasStudy STUDY =
            BiasStudy.of(HALF).workers(Workers.threads(1)).sizes(List.of(SampleSize.arrivals(6)));
    private static final BiasStudy NAIVE =
            STUDY.estimator("n/T", Estimator.of(RATE, trace -> trace.arrivals() / (trace.until() - trace.from())));

    /** Ended at the n-th Poisson arrival, n/T is too high by the factor n/(n − 1), which the bootstrap divides out. */
    @Test
    void aKnownBiasIsFoundAndTheBootstrapTakesItOut() {
        List<Performance> rows = NAIVE.bootstrap(10).replications(401).run();
        assertThat(rows)
                .extracting(Performance::method, Performance::missing)
                .containsExactly(tuple("n/T", 0L), tuple("n/T+bootstrap", 0L));
        assertThat(rows.get(0).bias().value())
                .isCloseTo(0.1, within(4 * rows.get(0).bias().mcse()));
        assertThat(rows)
                .extracting(Performance::finding)
                .containsExactly(Performance.Finding.BIASED, Performance.Finding.UNDETECTED);
    }

    /** Four rows share an alpha of 0.2, so each has Student's 97.5% point for 9 degrees of freedom, 2.262. */
    @Test
    void theRowsShareAlpha() {
        Parameter own = new Parameter("own");
        Estimator start = Estimator.of(own, Trace::from);
        BiasStudy study = STUDY.estimator("a", start)
                .estimator("b", start)
                .sizes(List.of(SampleSize.arrivals(1), SampleSize.horizon(1)))
                .replications(10)
                .alpha(0.2)
                .tolerance(0.9);
        Performance.Figure mean = study.truth(own, 0).run().get(0).bias();
        assertThat(study.truth(own, mean.value() - 2.27 * mean.mcse()).run())
                .hasSize(4)
                .allMatch(p -> p.finding() == Performance.Finding.BIASED);
        assertThat(study.truth(own, mean.value() - 2.25 * mean.mcse()).run())
                .allMatch(p -> p.finding() == Performance.Finding.NEGLIGIBLE);
    }

    @Test
    void byDefaultItStudiesEveryApproachOfMaximumLikelihood() {
        assertThat(STUDY.replications(2).run().stream().map(Performance::method).distinct())
                .containsExactly("conditional", "stationary", "closed-form");
    }

    @Test
    void theSeedChoosesTheSamples() {
        BiasStudy brief = NAIVE.replications(5);
        assertThat(brief.seed(1).run().get(0).bias())
                .isEqualTo(brief.run().get(0).bias())
                .isNotEqualTo(brief.seed(2).run().get(0).bias());
    }

    @Test
    void anInterruptedSizeIsDropped() {
        assertThat(NAIVE.monitor(cancellingAtStage(1)).run()).isEmpty();
    }

    @Test
    void badOptionsAndUnstableStationsAreRefused() {
        assertThatThrownBy(() -> STUDY.sizes(List.of())).hasMessageContaining("sizes");
        assertThatThrownBy(() -> STUDY.replications(1)).hasMessageContaining("replications");
        assertThatThrownBy(() -> STUDY.bootstrap(-1)).hasMessageContaining("bootstrap");
        assertThatThrownBy(BiasStudy.of(queue(2).build())::run).hasMessageContaining("unstable");
    }
}
