package dev.lindley.analytic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.model.Weibull;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimationTest {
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
        assertThat(e.get(Parameter.ARRIVAL_RATE).low()).isCloseTo(2.180 / 16, within(1e-4));
        assertThat(e.get(Parameter.SERVICE_RATE).high()).isCloseTo(17.535 / 8, within(1e-4));
        assertThat(e.get(Parameter.TRAFFIC_INTENSITY).high()).isCloseTo(0.5 * 4.433, within(1e-3));
    }

    @Test
    void anUnfinishedServiceCountsAsTimeAndNotAsAnEvent() {
        MaximumLikelihood estimator = MaximumLikelihood.of(queue().build(), Approach.CONDITIONAL);
        assertThat(estimator
                        .estimate(rows(1, 1, 2, 3, 3, 99).window(0, 7))
                        .get(Parameter.SERVICE_RATE)
                        .value())
                .isEqualTo(1 / 5.0);
        assertThatThrownBy(() -> estimator.estimate(rows(3, 3, 99).window(0, 7)).get(Parameter.SERVICE_RATE))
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
        double arrival = e.get(Parameter.ARRIVAL_RATE).value();
        double service = e.get(Parameter.SERVICE_RATE).value();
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

    static Stream<Arguments> laws() {
        return Stream.of(
                Arguments.of(LawFit.ERLANG, Erlang.withMean(5, 2)),
                Arguments.of(LawFit.GAMMA, new Gamma(0.6, 2)),
                Arguments.of(LawFit.LOGNORMAL, new Lognormal(2, 0.8)),
                Arguments.of(LawFit.WEIBULL, new Weibull(2, 0.5)),
                Arguments.of(LawFit.HYPEREXPONENTIAL, Hyperexponential.balanced(2, 1.5)));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aLawIsRecoveredFromItsCensoredQuantiles(LawFit family, Law truth) {
        Distribution d = Laws.distribution(truth);
        double cut = d.quantile(0.98);
        double[] finished = IntStream.range(0, 1960)
                .mapToDouble(i -> d.quantile((i + 0.5) / 2000))
                .toArray();
        Moments fitted = Laws.moments(family.fit(new Durations(
                        finished, DoubleStream.generate(() -> cut).limit(40).toArray()))
                .orElseThrow());
        assertThat(fitted.mean()).isCloseTo(2, withinPercentage(0.5));
        assertThat(fitted.sd()).isCloseTo(d.moments().sd(), withinPercentage(2));
        assertThat(family.fit(new Durations(new double[] {1, 1, 1}, new double[0])))
                .isEmpty();
    }
}
