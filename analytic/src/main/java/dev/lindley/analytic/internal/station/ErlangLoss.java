package dev.lindley.analytic.internal.station;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Erlang's loss formula and Riordan's variance, for any real number of trunks S ≥ 0 and an offered load A &gt; 0. */
final class ErlangLoss {
    private ErlangLoss() {}

    /** 1/B(S) = 1 + (S/A) / B(S − 1), started from the fractional part f by 1/B(f) = e^A A^−f Γ(f + 1, A). */
    static double blocking(double trunks, double load) {
        double fraction = trunks % 1;
        double inverse = 1;
        if (fraction > 0 && load < 200) {
            inverse = Math.exp(load - fraction * Math.log(load) + logGamma(fraction + 1))
                    * regularizedGammaQ(fraction + 1, load);
        } else {
            double term = 1;
            for (int k = 0; k < 10; k++) {
                term *= (fraction - k) / load;
                inverse += term;
            }
        }
        for (int k = 1; k <= trunks; k++) {
            inverse = 1 + (fraction + k) / load * inverse;
        }
        return 1 / inverse;
    }

    /** The variance over the mean α of the overflow, for exponential holding times: 1 − α + A / (S + 1 + α − A). */
    static double peakedness(double trunks, double load) {
        double mean = load * blocking(trunks, load);
        return 1 - mean + load / (trunks + 1 + mean - load);
    }

    /** The load that, offered to these trunks, overflows with this mean. */
    static double loadFor(double trunks, double overflow) {
        return new BrentSolver(1e-14, Double.MIN_NORMAL, 0)
                .solve(500, load -> load * blocking(trunks, load) / overflow - 1, overflow / 2, overflow + trunks + 1);
    }
}
