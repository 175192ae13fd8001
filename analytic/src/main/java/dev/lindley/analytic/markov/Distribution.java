package dev.lindley.analytic.markov;

import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.model.internal.Require;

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
        Moments moments = moments();
        double low = 0;
        // Where the mean is infinite, the search starts below any unit of time.
        double high = Double.isFinite(moments.mean()) && moments.mean() > 0 ? moments.mean() : Double.MIN_NORMAL;
        double spread = Double.isFinite(moments.sd()) ? Math.max(moments.sd(), 1e-3 * high) : high;
        for (double step = spread / 4; Double.isFinite(high) && survival(high) > tail; step *= 1.3) {
            low = high;
            high += step;
        }
        return Roots.between("a percentile", x -> survival(x) - tail, low, high);
    }
}
