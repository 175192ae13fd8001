package dev.lindley.analytic.internal.law;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Pareto;
import dev.lindley.model.Uniform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureTest {
    @Test
    void eventsInAnExponentialTimeAreGeometric() {
        Counts events = new Quadrature(new Exponential(2)).events(1.5, 40);
        for (int k = 0; k < 40; k++) {
            assertClose(events.probability(k), 0.25 * Math.pow(0.75, k));
        }
        assertClose(events.probability(40), Math.pow(0.75, 40));
    }

    @Test
    void eventsInAConstantTimeArePoisson() {
        assertClose(new Quadrature(new Deterministic(2)).events(1.5, 1000).probability(3), Math.exp(-3) * 27 / 6);
    }

    /** P(N ≥ n) = P(Gamma(n) &lt; X) = min^α Γ(n − α) / Γ(n), but for the negligible chance that Gamma(n) &lt; min. */
    @Test
    void eventsKeepAPowerTail() {
        double expected = 1 / (199.0 * 198);
        assertClose(new Quadrature(new Pareto(2, 2)).events(1, 200).probability(200), expected, 1e-12);
    }

    /** For small s, 1 − E exp(−sX) = s · mean + Γ(1 − α)(s · min)^α, and the second term is far from negligible. */
    @Test
    void theTransformOfAHeavyTailIsRightAtTheSmallestArguments() {
        Pareto law = new Pareto(1.05, 1);
        double gamma = -20.629066342580625;
        assertClose(new Quadrature(law).transformDeficit(1e-60), 1e-60 + gamma * Math.pow(1e-60 * law.min(), 1.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-60, 1e60})
    void theHeaviestTailKeepsItsMeanAtTheEndsOfTheRange(double mean) {
        double[] sum = {0};
        new Quadrature(new Pareto(1.000_001, mean))
                .between(0, Double.POSITIVE_INFINITY, (x, weight) -> sum[0] += x * weight);
        assertClose(sum[0], mean);
    }

    @Test
    void tooManyEventsAreRefused() {
        assertRefused(PAST_LIMIT, () -> new Quadrature(new Pareto(1.5, 1)).events(1, Integer.MAX_VALUE));
    }

    @Test
    void aTinyTransformKeepsItsDigits() {
        assertClose(new Quadrature(new Deterministic(2)).transform(100), Math.exp(-200));
        assertClose(new Quadrature(new Exponential(2)).transform(1e30), 0.5e-30, 1e-11);
        assertClose(new Quadrature(new Erlang(50, 50)).transform(99), 1e-100, 1e-11);
        assertClose(new Quadrature(new Uniform(1, 3)).transform(500), Math.exp(-500) / 1000, 1e-11);
        assertClose(new Quadrature(new Uniform(0, 2)).transform(1e40), 0.5e-40, 1e-11);
        assertClose(new Quadrature(new Uniform(1, 3)).transform(1e6), 0);
    }
}
