package dev.lindley.analytic.internal.loss;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.internal.check.Residual;
import dev.lindley.analytic.internal.numeric.Roots;

/** Erlang's loss formula and Riordan's variance, for any real number of trunks S ≥ 0 and an offered load A &gt; 0. */
public final class ErlangLoss {
    /** From this load on, ten terms of the asymptotic series of Γ(f + 1, A) give every digit. */
    private static final double ASYMPTOTIC_LOAD = 200;

    private ErlangLoss() {}

    /** B(S, A) = (A^S e^−A) / Γ(S + 1, A). */
    public static double blocking(double trunks, double load) {
        return Math.exp(logBlocking(trunks, load));
    }

    /** B(S + added) / B(S): the share of the overflow of S trunks that further ones refuse too. */
    public static double blockingOfOverflow(double trunks, double load, int added) {
        return Math.exp(logBlocking(trunks + added, load) - logBlocking(trunks, load));
    }

    /** The variance over the mean α of the overflow, for exponential holding times: 1 − α + A / (S + 1 + α − A). */
    public static double peakedness(double trunks, double load) {
        double mean = load * blocking(trunks, load);
        return 1 - mean + load / (trunks + 1 + mean - load);
    }

    /**
     * The load that, offered to these trunks, overflows with this mean. The overflow goes as A^(S + 1) when it is light,
     * so the search is between logarithms, where that is a straight line.
     */
    public static double loadFor(double trunks, double overflow) {
        double target = Math.log(overflow);
        double load = Math.exp(Roots.between(
                "the load of the equivalent group",
                logLoad -> logLoad + logBlocking(trunks, Math.exp(logLoad)) - target,
                target - 1,
                Math.log(overflow + trunks + 1) + 1,
                1e-16));
        Residual.requireSmall("the overflow of the equivalent group", load * blocking(trunks, load), overflow);
        return load;
    }

    /** By B(S) = A·B(S − 1) / (S + A·B(S − 1)) from the fractional part, with a power of two set aside against underflow. */
    private static double logBlocking(double trunks, double load) {
        double fraction = trunks % 1;
        double mantissa = 1 / inverseBlockingBelowOne(fraction, load);
        long exponent = 0;
        for (int k = 1; k <= trunks; k++) {
            int shift = Math.getExponent(mantissa);
            exponent += shift;
            double overflow = load * Math.scalb(mantissa, -shift);
            mantissa = overflow / (fraction + k + Math.scalb(overflow, (int) Math.max(exponent, Integer.MIN_VALUE)));
        }
        return Math.log(mantissa) + (double) exponent * Math.log(2);
    }

    /** 1/B(f) = e^A A^−f Γ(f + 1, A) for 0 ≤ f &lt; 1. */
    private static double inverseBlockingBelowOne(double fraction, double load) {
        if (fraction == 0) {
            return 1;
        }
        if (load < ASYMPTOTIC_LOAD) {
            return Math.exp(load - fraction * Math.log(load) + logGamma(fraction + 1))
                    * regularizedGammaQ(fraction + 1, load);
        }
        double sum = 1;
        double term = 1;
        for (int k = 0; k < 10; k++) {
            term *= (fraction - k) / load;
            sum += term;
        }
        return sum;
    }
}
