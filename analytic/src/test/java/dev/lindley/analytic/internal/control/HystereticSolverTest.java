package dev.lindley.analytic.internal.control;

import static dev.lindley.analytic.Models.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;

class HystereticSolverTest {
    @Property(seed = "4", tries = 25)
    void littlesLawAndTheUnitOfTimeHoldUnderControl(
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double load,
            @ForAll @IntRange(min = 1, max = 12) int l,
            @ForAll @IntRange(max = 9) int band,
            @ForAll boolean finite) {
        DoubleFunction<Solution> inUnit = unit -> Solver.solve(queue(1 / unit)
                .service(Exponential.withMean(load * unit))
                .capacity(finite ? 30 : Station.UNLIMITED)
                .control(List.of(
                        new Level(0.9 * unit, l + band, l),
                        new Level(0.6 * unit, l + band + 3, Math.max(1, l + 2 - band))))
                .build());
        Solution s = inUnit.apply(1);
        // The stay comes from the tagged customer's chain, and the number from the stationary one.
        assertThat(s.distribution(Metric.W).moments().mean() * s.get(Metric.THROUGHPUT))
                .isCloseTo(s.get(Metric.L), withinPercentage(1e-8));
        assertThat(integral(s.distribution(Metric.WQ)) * s.get(Metric.THROUGHPUT))
                .isCloseTo(s.get(Metric.LQ), withinPercentage(1e-4));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(k -> s.get(Metric.timeShare(k)))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(s.distribution(Metric.L)::density)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(inUnit.apply(60).get(Metric.W.percentile(90)))
                .isCloseTo(60 * s.get(Metric.W.percentile(90)), withinPercentage(1e-8));
    }

    private static double integral(Distribution d) {
        return new IterativeLegendreGaussIntegrator(16, 1e-8, 0)
                .integrate(10_000, d::survival, 0, d.quantile(1 - 1e-10));
    }

    /** Equal speeds make the thresholds irrelevant, so the stay is that of M/M/1, though rate × time is in the hundreds. */
    @Test
    void farThresholdsNeitherOverflowNorUnderflow() {
        Solution s = Solver.solve(
                queue(0.99).control(List.of(new Level(1, 300, 100))).build());
        assertThat(s.get(Metric.W.sd())).isCloseTo(100, withinPercentage(1e-7));
        assertThat(s.distribution(Metric.W).survival(600)).isCloseTo(Math.exp(-6), within(1e-10));
    }
}
