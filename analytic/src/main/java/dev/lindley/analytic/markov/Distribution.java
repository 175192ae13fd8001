package dev.lindley.analytic.markov;

import dev.lindley.model.internal.Require;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The exact distribution of a quantity that is never negative. */
public interface Distribution {
    Moments moments();

    /** P(X &gt; x), computed directly so that far tails keep their digits. */
    double survival(double x);

    /** The density beyond any atom at zero; for a count, the probability of x. */
    double density(double x);

    /** A bound on the absolute error of {@link #survival}, from truncation and rounding. */
    default double errorBound() {
        return 1e-11;
    }

    default double cdf(double x) {
        return 1 - survival(x);
    }

    /** The least x with P(X ≤ x) ≥ p. */
    default double quantile(double p) {
        double tail = 1 - Require.fraction("percentile", p);
        if (survival(0) <= tail) {
            return 0;
        }
        // Small steps, because evaluating a distribution far out can cost in proportion to x.
        double low = 0;
        double high = moments().mean();
        for (double step = Math.max(moments().sd(), 1e-3 * high) / 4; survival(high) > tail; step *= 1.3) {
            low = high;
            high += step;
        }
        return new BrentSolver(1e-14, Double.MIN_NORMAL, 0).solve(2000, x -> survival(x) - tail, low, high);
    }
}
