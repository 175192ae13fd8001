package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Weibull;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseLawTest {
    private static PhaseLaw of(Law law) {
        return PhaseLaw.of(law).orElseThrow();
    }

    private static PhaseLaw mixture(List<Double> probabilities, List<Double> rates) {
        return of(new Hyperexponential(probabilities, rates));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 1, 10, 100})
    void erlangsLaw(double x) {
        PhaseLaw law = of(new Erlang(3, 1.5));
        assertClose(law.survival(x), Math.exp(-2 * x) * (1 + 2 * x + 2 * x * x), 1e-12);
        assertClose(law.density(x), 4 * x * x * Math.exp(-2 * x), 1e-12);
    }

    @Test
    void momentsAndTimesOfAChainWithFeedback() {
        PhaseLaw law = of(new PhaseType(List.of(0.25, 0.75), List.of(List.of(-3.0, 2.0), List.of(0.5, -1.0))));
        assertClose(law.timeInPhases(), 0.3125, 1.375);
        assertClose(law.moments().mean(), 1.6875);
        assertClose(law.moments().second(), 5.75);
        assertClose(law.moment(2), 5.75);
        assertClose(law.exitRate(1), 0.5);
        assertThat(law.isHyperexponential()).isFalse();
        Matrix moves = Matrix.of(2, 2, law::forEachMove);
        assertClose(moves.toArray(), 0, 2, 0.5, 0);
    }

    @Test
    void phasesThatAreNeverEnteredAreLeftOut() {
        PhaseLaw law = mixture(List.of(0.25, 0.0, 0.75), List.of(1.0, 2.0, 3.0));
        assertThat(law.phases()).isEqualTo(2);
        assertThat(law.initial(1)).isEqualTo(0.75);
        assertThat(law.isHyperexponential()).isTrue();
        assertThat(of(new PhaseType(
                                List.of(0.0, 0.0, 1.0),
                                List.of(List.of(-1.0, 0.0, 0.0), List.of(1.0, -2.0, 0.0), List.of(1.0, 0.0, -1.0))))
                        .phases())
                .isEqualTo(2);
    }

    @Test
    void aLawHasPhasesUnderAnyName() {
        assertThat(of(new Gamma(4, 1)).phases()).isEqualTo(4);
        assertThat(of(new Weibull(2, 1)).exitRate(0)).isEqualTo(0.5);
        assertThat(PhaseLaw.of(new Gamma(4.5, 1))).isEmpty();
    }

    @Test
    void whatTheInitialVectorLacksIsAnAtomAtZero() {
        Chain chain = new Chain(1);
        chain.exit(0, 1);
        PhaseLaw sometimes = new PhaseLaw(new double[] {0.25}, chain);
        assertClose(sometimes.survival(0), 0.25);
        assertThat(new PhaseLaw(new double[] {0}, chain).moments()).isEqualTo(new Moments(0, 0));
        Distribution sum = of(new Exponential(0.5)).plus(sometimes);
        assertClose(sum.survival(1), 0.5 * Math.exp(-2) + 0.5 * Math.exp(-1), 1e-12);
        assertClose(sum.density(1), Math.exp(-2) + 0.5 * Math.exp(-1), 1e-12);
    }

    /** Two phases that swap so fast that the law is exponential, with the mean of their exit rates. */
    @ParameterizedTest
    @CsvSource({"1e8, 100000000.4, 100000001.2", "1e12, 1000000000000.4, 1000000000001.2"})
    void aStiffLawKeepsItsErrorBound(double fast, double first, double second) {
        PhaseLaw law = of(new PhaseType(List.of(0.5, 0.5), List.of(List.of(-first, fast), List.of(fast, -second))));
        double rate = 0.8 - 0.08 / fast;
        assertClose(law.moments().mean(), 1 / rate);
        assertThat(law.errorBound()).isLessThan(1e-8);
        assertThat(law.survival(1)).isCloseTo(Math.exp(-rate), within(law.errorBound()));
    }

    /** Beside the fast phase the two slow ones look steady, though their mix is changing. */
    @ParameterizedTest
    @ValueSource(doubles = {1e15, 1e18})
    void slowPhasesAreNotTakenForOne(double fast) {
        assertRefused(
                PAST_LIMIT,
                () -> mixture(List.of(0.2, 0.4, 0.4), List.of(fast, 1.0, 2.0)).survival(1));
    }

    @Test
    void aRareSlowPhaseTakesOverTheFarTail() {
        assertClose(mixture(List.of(1.0, 1e-100), List.of(1.0, 0.5)).survival(800), 1e-100 * Math.exp(-400), 1e-9);
    }

    @Test
    void manyStepsKeepTheErrorBound() {
        PhaseLaw law = mixture(List.of(0.2, 0.4, 0.4), List.of(1e5, 1.0, 2.0));
        assertThat(law.survival(1)).isCloseTo(0.4 * (Math.exp(-1) + Math.exp(-2)), within(law.errorBound()));
        assertThat(law.errorBound()).isEqualTo(1e-10);
    }
}
