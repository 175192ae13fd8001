package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Erlang;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Weibull;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LawFitTest {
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

    @ParameterizedTest
    @EnumSource(LawFit.class)
    void noFitDependsOnTheUnitOfTime(LawFit family) {
        Moments expected = Laws.moments(family.fit(sample(1)).orElseThrow());
        for (double unit : new double[] {1e-9, 1e9}) {
            Moments scaled = Laws.moments(family.fit(sample(unit)).orElseThrow());
            assertClose(scaled.mean(), unit * expected.mean(), 1e-6);
            assertClose(scaled.sd(), unit * expected.sd(), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(LawFit.class)
    void dataAtTheEdgeGivesNoLawOrOneThatExplainsIt(LawFit family) {
        List<Durations> awkward = List.of(
                new Durations(new double[] {1, 1.000_002}, new double[0]),
                new Durations(new double[] {1e-50, 1, 1e50}, new double[0]),
                new Durations(new double[] {1, 1.01, 1.02}, new double[] {1e6}),
                new Durations(new double[0], new double[] {1}));
        assertThat(awkward)
                .allSatisfy(data -> family.fit(data)
                        .ifPresent(law -> assertThat(data.logLikelihood(law)).isFinite()));
    }

    @Test
    void aMixtureNeedsAFinishedDuration() {
        assertRefused(
                TOO_LITTLE_DATA, () -> LawFit.hyperexponential(new Durations(new double[0], new double[] {1}), 2));
    }

    private static Durations sample(double unit) {
        return new Durations(
                DoubleStream.of(0.1, 0.3, 0.4, 0.9, 1.1, 2, 7)
                        .map(x -> x * unit)
                        .toArray(),
                new double[] {1.5 * unit, 3 * unit});
    }
}
