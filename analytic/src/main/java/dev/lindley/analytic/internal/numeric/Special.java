package dev.lindley.analytic.internal.numeric;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.apache.commons.math3.special.Beta.regularizedBeta;
import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.model.NoAnswerException;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.special.Erf;

/** The special functions behind the laws. Commons Math's own would iterate without limit, or throw, far from the mean. */
public final class Special {
    private static final double ACCURACY = 1e-15;
    /** The expansions take about 10 √shape terms. */
    private static final int MOST_TERMS = 10_000_000;
    /** The exponential of anything less is zero. */
    private static final double LEAST_EXPONENT = -800;

    private Special() {}

    /** P(Z &gt; z) for a standard normal Z. */
    public static double normalTail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    public static double normalDensity(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** P(X &gt; x) for the gamma law with scale 1, to within {@link #gammaError}. */
    public static double gammaTail(double shape, double x) {
        return isBeyondGamma(shape, x)
                ? 0
                : converged("gamma", () -> regularizedGammaQ(shape, x, ACCURACY, MOST_TERMS));
    }

    /** P(X ≤ x) for the same law. */
    public static double gammaHead(double shape, double x) {
        return isBeyondGamma(shape, x)
                ? 1
                : converged("gamma", () -> regularizedGammaP(shape, x, ACCURACY, MOST_TERMS));
    }

    /** The library exponentiates a difference of terms of size shape · ln shape, and their rounding stays in the result. */
    public static double gammaError(double shape) {
        return 1e-14 + 5e-16 * shape * Math.log(2 + shape);
    }

    /** ln(kᵏ e⁻ᵏ / Γ(k)), by Stirling's series where those terms would cancel. */
    public static double logGammaPeak(double k) {
        if (k < 50) {
            return k * Math.log(k) - k - logGamma(k);
        }
        return Math.log(k / (2 * Math.PI)) / 2
                - 1 / (12 * k)
                + 1 / (360 * Math.pow(k, 3))
                - 1 / (1260 * Math.pow(k, 5));
    }

    /** ln k − ψ(k), by the recurrence and the asymptotic series. The library's digamma is good only to 1e-8. */
    public static double logMinusDigamma(double k) {
        if (k > 0 && k < 50) {
            return 1 / k - Math.log1p(1 / k) + logMinusDigamma(k + 1);
        }
        double square = 1 / (k * k);
        return 1 / (2 * k) + square * (1 / 12.0 - square * (1 / 120.0 - square / 252));
    }

    /** P(X ≤ x) for the beta law. */
    public static double betaHead(double a, double b, double x) {
        return converged("beta", () -> regularizedBeta(x, a, b, ACCURACY, MOST_TERMS));
    }

    /** By Chernoff's bound: P(X &gt; x) ≤ exp(k ln(x/k) − (x − k)) for x &gt; k. */
    private static boolean isBeyondGamma(double k, double x) {
        return x > k && (x / k == Double.POSITIVE_INFINITY || k * Math.log(x / k) - (x - k) < LEAST_EXPONENT);
    }

    private static double converged(String name, DoubleSupplier function) {
        try {
            return function.getAsDouble();
        } catch (MathIllegalStateException e) {
            throw new NoAnswerException(INACCURATE, "the incomplete " + name + " function does not converge");
        }
    }
}
