package dev.lindley.analytic.internal.station;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Models;
import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Pareto;
import dev.lindley.model.Station;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MissingMomentTest {
    private static final Law NO_VARIANCE = new Pareto(1.5, 1);
    /** Its least value is 0.6, so E[S²] = 2.5 · 0.36 / 0.5 = 1.8. */
    private static final Law NO_SKEWNESS = new Pareto(2.5, 1);

    private static void assertInfinite(Solution solution, String cause, Metric... metrics) {
        for (Metric metric : metrics) {
            assertRefused(INFINITE, () -> solution.get(metric), metric + " is infinite", "pareto", cause);
        }
    }

    static Stream<Station.Builder> singleServers() {
        return Stream.of(
                queue(0.5),
                queue(0.5).discipline(Discipline.Standard.LCFS),
                queue(0.5).discipline(Discipline.Standard.RANDOM),
                queue(0.25).batch(new Batch.Fixed(2)),
                queue(0.25).batch(new Batch.Geometric(2)).discipline(Discipline.Standard.LCFS));
    }

    @ParameterizedTest
    @MethodSource("singleServers")
    void withoutAVarianceTheMeansAreInfiniteAndTheSharesAreNot(Station.Builder station) {
        Solution solution = Solver.solve(station.service(NO_VARIANCE).build());
        assertInfinite(solution, "second moment", L, LQ, W, WQ, L_ARRIVAL, WQ_DELAYED, L.sd(), SERVICE_TIME.sd());
        assertRefused(NOT_A_NUMBER, () -> solution.get(PEAKEDNESS), "undefined");
        assertThat(solution.get(UTILIZATION)).isCloseTo(0.5, within(1e-14));
        assertThat(solution.get(P_WAIT)).isBetween(0.5, 0.75);
        assertThat(solution.get(SERVICE_TIME)).isCloseTo(1, within(1e-14));
    }

    @Test
    void withoutAThirdMomentOnlyTheSpreadsAreInfinite() {
        Solution solution = Solver.solve(queue(0.5).service(NO_SKEWNESS).build());
        assertThat(solution.get(WQ)).isCloseTo(0.9, within(1e-13));
        assertInfinite(solution, "third moment", L.sd(), W.sd(), WQ.sd(), L_ARRIVAL.sd(), WQ_DELAYED.sd(), PEAKEDNESS);
        assertRefused(PAST_LIMIT, () -> solution.distribution(L), "too heavy a tail");
    }

    @Test
    void aMomentOfTheOrderOfTheShapeIsMissing() {
        assertInfinite(Solver.solve(queue(0.5).service(new Pareto(2, 1)).build()), "second moment", WQ);
        assertInfinite(Solver.solve(queue(0.5).service(new Pareto(3, 1)).build()), "third moment", WQ.sd());
    }

    @Test
    void onlyPreemptionShieldsAHighClassFromAHeavyLowOne() {
        CustomerClass[] both = {customers("high", 0.5, Exponential.withMean(1)), customers("low", 0.2, NO_VARIANCE)};
        Solution preemptive =
                Solver.solve(classes(Discipline.Standard.PREEMPTIVE, both).build());
        assertThat(preemptive.get(WQ.in("high"))).isCloseTo(1, within(1e-13));
        assertThat(preemptive.get(W.sd().in("high"))).isCloseTo(2, within(1e-13));
        assertInfinite(preemptive, "class 'low'", W.in("low"), L.in("low"), W, L);
        assertInfinite(Solver.solve(classes(Discipline.Standard.PRIORITY, both).build()), "class 'low'", WQ.in("high"));
    }

    @Test
    void whereNobodyWaitsOnlyTheSpreadOfTheStayIsInfinite() {
        Map<Station.Builder, Double> numbers = Map.of(
                queue(0.5).service(NO_VARIANCE).servers(Station.UNLIMITED), 0.5,
                queue(0.5).service(NO_VARIANCE).capacity(1), 1 / 3.0,
                queue(0.5).service(NO_VARIANCE).discipline(Discipline.Standard.PROCESSOR_SHARING), 1.0,
                classes(
                                Discipline.Standard.PROCESSOR_SHARING,
                                customers("x", 0.25, Exponential.withMean(1)),
                                customers("y", 0.25, NO_VARIANCE)),
                        1.0);
        numbers.forEach((station, number) -> {
            Solution solution = Solver.solve(station.build());
            assertThat(solution.get(L)).isCloseTo(number, within(1e-13));
            assertThat(solution.get(L.sd())).isPositive();
            assertInfinite(solution, "second moment", W.sd());
        });
    }

    @Test
    void aCostIsInfiniteOnlyIfItPaysForWhatIs() {
        DoubleFunction<Solution> priced = price -> Solver.solve(queue(0.5)
                .service(NO_VARIANCE)
                .costs(Map.of(WQ, price, UTILIZATION, 4.0))
                .build());
        assertInfinite(priced.apply(1), "Wq is infinite", Metric.COST);
        assertThat(priced.apply(0).get(Metric.COST)).isCloseTo(2, within(1e-13));
        assertRefused(NOT_A_NUMBER, () -> priced.apply(-1).get(Metric.COST), "negative price");
    }

    /** Erlang's formula for one erlang on two trunks gives 1/5. */
    @Test
    void aLossSystemNeedsOnlyTheMeanOfACustomLaw() {
        Solution solution = Solver.solve(Models.group(1, 2, new MeanOnly()));
        assertClose(solution.get(Metric.P_LOSS), 0.2);
        assertClose(solution.get(Metric.L), 0.8);
        assertClose(solution.get(Metric.W), 1);
        assertClose(solution.get(Metric.named("W_p95")), 1.9);
        Models.assertRefused(
                NoAnswerException.Kind.UNSUPPORTED, () -> solution.get(Metric.W.sd()), "moment of order 2");
    }

    /** Uniform on (0, 2), but it states only its mean. */
    private record MeanOnly() implements CustomLaw {
        @Override
        public double quantile(double p) {
            return 2 * p;
        }

        @Override
        public double moment(int order) {
            if (order > 1) {
                throw new UnsupportedOperationException("only the mean is known");
            }
            return 1;
        }
    }
}
