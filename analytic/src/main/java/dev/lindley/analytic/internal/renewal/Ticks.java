package dev.lindley.analytic.internal.renewal;

import dev.lindley.analytic.internal.law.Quadrature;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Limits;
import java.util.function.DoubleUnaryOperator;

/**
 * The number N of ticks at rate cμ during one gap of GI/M/c. It is tabulated up to a K by which the death process has
 * forgotten its start, so that each further tick only multiplies the occupied states by σ. The J = max(N − K, 0) further
 * ticks, which under a heavy tail number about 1 / (1 − σ), then matter through three means alone.
 *
 * @param counts the distribution of min(N, K)
 * @param excess E[J]
 * @param draining E[g(J)], where g(j) = 1 + σ + … + σ^(j − 1)
 * @param drained E[g(0) + … + g(J − 1)]
 */
record Ticks(Counts counts, double excess, double draining, double drained) {
    /** After this many of its time constants, a decay has left less than 1e-19. */
    private static final double SETTLED = 45;

    /** The hazard is 1 − σ. */
    static Ticks during(Quadrature gap, double rate, int servers, double hazard) {
        // The start fades by 1/c a tick, which must outpace the tail; a faster tail is tabulated to its end.
        double fastestTail = 0.5 / servers;
        Counts counts = gap.events(rate, Limits.states(SETTLED * (servers + 1 / Math.max(hazard, fastestTail))));
        int last = counts.last();
        double excess = gap.beyond(rate, last, j -> j, mean -> mean - last);
        if (hazard >= fastestTail) {
            return new Ticks(counts, excess, 0, 0);
        }
        double logRoot = Math.log1p(-hazard);
        DoubleUnaryOperator sum = j -> -Math.expm1(j * logRoot) / hazard;
        // For a Poisson N, E[σ^N] = exp(−mean · (1 − σ)).
        DoubleUnaryOperator meanSum = mean -> -Math.expm1(-mean * hazard - last * logRoot) / hazard;
        double draining = gap.beyond(rate, last, sum, meanSum);
        return new Ticks(counts, excess, draining, Math.max(0, excess - draining) / hazard);
    }
}
