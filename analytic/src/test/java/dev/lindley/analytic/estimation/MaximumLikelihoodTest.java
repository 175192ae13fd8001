package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.PATIENCE_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.markov.Chain;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Normal;
import dev.lindley.model.Outcome;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaximumLikelihoodTest {
    private static Station.Builder queue() {
        return Station.builder().arrivals(Poisson.withRate(1)).service(Exponential.withMean(1));
    }

    private static Trace.Builder rows(double... times) {
        Trace.Builder rows = Trace.builder();
        for (int i = 0; i < times.length; i += 3) {
            rows.visit(times[i], times[i + 1], times[i + 2], Outcome.SERVED);
        }
        return rows;
    }

    /** Tables give 2.180 and 17.535 for the chi-square with 8 degrees of freedom, and 4.433 for F(8, 8). */
    @Test
    void fixedCountsGiveChiSquareAndFisherIntervals() {
        Estimates e = MaximumLikelihood.of(queue().build(), Approach.CONDITIONAL)
                .estimate(rows(1, 1, 2, 3, 3, 4, 5, 5, 6, 8, 8, 9).window(0, 8, 9));
        assertThat(e.get(ARRIVAL_RATE).low()).isCloseTo(2.180 / 16, within(1e-4));
        assertThat(e.get(SERVICE_RATE).high()).isCloseTo(17.535 / 8, within(1e-4));
        assertThat(e.get(TRAFFIC_INTENSITY).high()).isCloseTo(0.5 * 4.433, within(1e-3));
    }

    @Test
    void anUnfinishedServiceCountsAsTimeAndNotAsAnEvent() {
        MaximumLikelihood estimator = MaximumLikelihood.of(queue().build(), Approach.CONDITIONAL);
        assertThat(estimator
                        .estimate(rows(1, 1, 2, 3, 3, 99).window(0, 7))
                        .get(SERVICE_RATE)
                        .value())
                .isEqualTo(1 / 5.0);
        assertThatThrownBy(() -> estimator.estimate(rows(3, 3, 99).window(0, 7)).get(SERVICE_RATE))
                .hasMessageContaining("no finished service");
    }

    /** Against a forward recursion over the hidden stage, started from the chain's numerical solution. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theStationaryErlangEstimateMaximisesTheFullLikelihood(boolean erlangGaps) {
        Station shape =
                (erlangGaps ? queue().arrivals(Erlang.withMean(2, 1)) : queue().service(Erlang.withMean(2, 1))).build();
        Estimates e = MaximumLikelihood.of(shape, Approach.STATIONARY)
                .estimate(rows(-2, -1, 0.5, -1.5, 0.5, 1.5, 2, 2, 2.7, 5, 5, 6.2, 7.5, 7.5, 99)
                        .window(0, 8));
        double arrival = e.get(ARRIVAL_RATE).value();
        double service = e.get(SERVICE_RATE).value();
        DoubleBinaryOperator logLikelihood = (a, s) -> {
            Chain stages = new Chain(600);
            for (int j = 0; j < 598; j++) {
                stages.rate(j, j + (erlangGaps ? 1 : 2), erlangGaps ? 2 * a : a);
                stages.rate(j + (erlangGaps ? 2 : 1), j, erlangGaps ? s : 2 * s);
            }
            stages.rate(599, 598, 1);
            double[] p = stages.stationary();
            // Two are present at first. The Erlang durations seen are the hidden first, whole ones, and a cut last of
            // 0.5.
            double t = 2 * (erlangGaps ? a : s);
            double first = erlangGaps ? p[4] * t * t * 2 + p[5] * t : p[4] * t * t * 0.5 + p[3] * t;
            double erlang = Math.log(first)
                    + (erlangGaps ? 4 : 6) * Math.log(t)
                    + Math.log1p(0.5 * t)
                    - t * (erlangGaps ? 8 : 3.9);
            return erlang + (erlangGaps ? 4 * Math.log(s) - 3.9 * s : 3 * Math.log(a) - 8 * a);
        };
        assertThat(logLikelihood.applyAsDouble(arrival * 1.0001, service))
                .isCloseTo(logLikelihood.applyAsDouble(arrival / 1.0001, service), within(1e-9));
        assertThat(logLikelihood.applyAsDouble(arrival, service * 1.0001))
                .isCloseTo(logLikelihood.applyAsDouble(arrival, service / 1.0001), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2})
    void aLawWithoutVarianceGivesAnEstimateButNoBounds(double shape) {
        Estimates e = conditional(
                queue().service(new Pareto(shape, 1)), rows(1, 1, 2, 3, 3, 6).window(0, 7));
        assertThat(e.get(SERVICE_RATE))
                .isEqualTo(new Interval(0.5, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY));
        assertThat(e.get(TRAFFIC_INTENSITY).high()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(e.get(ARRIVAL_RATE).high()).isFinite();
        assertThat(e.intervals()).contains("no finite variance");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 50_000})
    void theIntervalsOfConstantsHoldTheTruthThoughTheWindowCutsThem(int customers) {
        Trace.Builder rows = Trace.builder();
        IntStream.range(0, customers).forEach(i -> rows.visit(2.0 * i, 2.0 * i, 2.0 * i + 1.5, Outcome.SERVED));
        Estimates e = conditional(
                queue().arrivals(new Deterministic(1)).service(new Deterministic(1)),
                rows.window(0.5, 2.0 * customers - 1));
        Map.of(ARRIVAL_RATE, 0.5, SERVICE_RATE, 1 / 1.5, TRAFFIC_INTENSITY, 0.75)
                .forEach((parameter, truth) -> {
                    Interval interval = e.get(parameter);
                    assertClose(interval.value(), truth);
                    assertClose(interval.high() - truth, 1.96 * interval.standardError(), 1e-3);
                    assertClose(truth - interval.low(), 1.96 * interval.standardError(), 1e-3);
                });
    }

    @ParameterizedTest
    @EnumSource(Approach.class)
    void noEstimateDependsOnTheUnitOfTime(Approach approach) {
        MaximumLikelihood estimator =
                MaximumLikelihood.of(queue().service(new Erlang(2, 1)).build(), approach);
        double[] times = {-2, -1, 0.5, -1.5, 0.5, 1.5, 2, 2, 2.7, 5, 5, 6.2, 7.5, 7.5, 99};
        Interval expected = estimator.estimate(rows(times).window(0, 8)).get(SERVICE_RATE);
        for (double unit : new double[] {1e-9, 1e9}) {
            Interval scaled = estimator
                    .estimate(rows(Arrays.stream(times).map(t -> t * unit).toArray())
                            .window(0, 8 * unit))
                    .get(SERVICE_RATE);
            assertClose(scaled.value() * unit, expected.value(), 1e-6);
            assertClose(scaled.low() * unit, expected.low(), 1e-6);
        }
    }

    static Stream<Arguments> obstacles() {
        Law erlang = new Erlang(2, 1);
        return Stream.of(
                Arguments.of(queue().discipline(Discipline.Standard.PROCESSOR_SHARING), 0, "has processor sharing"),
                Arguments.of(queue().arrivals(erlang).population(5), 0, "idle times are not exponential"),
                Arguments.of(
                        queue().service(erlang).control(List.of(new Level(0.5, 4, 2))), 0, "control of a service time"),
                Arguments.of(queue().patience(erlang), 1, "has patience;"),
                Arguments.of(queue().arrivals(new Normal(1, 1)), 1, "gaps that are neither"),
                Arguments.of(queue().service(new Pareto(3, 1)), 1, "service times that are neither"),
                Arguments.of(queue().arrivals(erlang).service(erlang), 1, "both Erlang"),
                Arguments.of(queue().service(erlang).servers(2), 1, "an Erlang law with several servers"),
                Arguments.of(queue().batch(new Batch.Fixed(2)).capacity(5), 1, "batches with a capacity"),
                Arguments.of(queue().batch(new Batch.Fixed(2)).service(erlang), 1, "batches with an Erlang law"));
    }

    @ParameterizedTest
    @MethodSource("obstacles")
    void aRefusalNamesTheObstacle(Station.Builder model, int approaches, String obstacle) {
        assertThat(MaximumLikelihood.approaches(model.build())).hasSize(approaches);
        assertRefused(UNSUPPORTED, () -> MaximumLikelihood.of(model.build(), Approach.STATIONARY));
        assertThatThrownBy(() -> MaximumLikelihood.of(model.build(), Approach.CLOSED_FORM))
                .hasMessageContaining(obstacle);
    }

    @Test
    void patienceWhereNobodyWaitsIsNoObstacle() {
        Station losses = queue().capacity(1).patience(new Exponential(1)).build();
        assertThat(MaximumLikelihood.of(losses, Approach.STATIONARY)
                        .estimate(rows(1, 1, 2, 3, 3, 4).window(0, 5))
                        .missing())
                .isEmpty();
    }

    /** Two are present at first, so the paper's form is (2 + 2) / 8 for the arrivals and (4 − 2) / 4 for the services. */
    @Test
    void theClosedFormAdjustsTheCountsByTheFirstState() {
        Estimates e = MaximumLikelihood.of(queue().build(), Approach.CLOSED_FORM)
                .estimate(rows(-2, -1, 1, -1, 1, 2, 3, 3, 4, 5, 5, 6).window(0, 8));
        assertThat(e.points())
                .containsOnly(
                        Map.entry(ARRIVAL_RATE, 0.5), Map.entry(SERVICE_RATE, 0.5), Map.entry(TRAFFIC_INTENSITY, 1.0));
        assertRefused(UNSUPPORTED, () -> e.get(PATIENCE_RATE));
    }

    private static Estimates conditional(Station.Builder model, Trace trace) {
        return MaximumLikelihood.of(model.build(), Approach.CONDITIONAL).estimate(trace);
    }

    /** Five are present at 0.4, and two at the last start; so level 1 holds from 0.4 to 4, and serves all but the last. */
    @Test
    void underControlTheServicesAfterTheLastArrivalCount() {
        Station controlled = Station.builder()
                .arrivals(new Poisson(1))
                .service(new Exponential(1))
                .control(List.of(new Level(0.4, 4, 2)))
                .build();
        double[] ends = {0, 1, 2, 3, 3.5, 4, 5};
        Trace.Builder trace = Trace.builder();
        for (int i = 0; i < 6; i++) {
            trace.visit(0.1 * i, ends[i], ends[i + 1], Outcome.SERVED);
        }
        Estimates estimates =
                MaximumLikelihood.of(controlled, Approach.CONDITIONAL).estimate(trace.window(0, 0.5, 5));
        assertThat(estimates.get(Parameter.serviceRate(0)).value()).isCloseTo(1 / 1.4, within(1e-12));
        assertThat(estimates.get(Parameter.serviceRate(1)).value()).isCloseTo(5 / 3.6, within(1e-12));
        assertThat(estimates.get(Parameter.ARRIVAL_RATE).value()).isCloseTo(10, within(1e-12));
    }
}
