package dev.lindley.analytic.estimation;

import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.analytic.internal.numeric.Special;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/** The quantiles behind the intervals, to a relative accuracy that does not depend on their size. */
final class Quantiles {
    /** Beyond this shape the cube-root approximation of Wilson and Hilferty, and its like, are good to 1e-7. */
    private static final double LARGE = 1e5;

    private Quantiles() {}

    static double normal(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }

    /** Of the gamma law with scale 1: half a chi-square with twice the shape as its degrees of freedom. */
    static double gamma(double shape, double p) {
        return shape > LARGE
                ? shape * Math.pow(1 - 1 / (9 * shape) + normal(p) / (3 * Math.sqrt(shape)), 3)
                : shape * invert(x -> Special.gammaHead(shape, shape * x), p, 1 / Math.sqrt(shape));
    }

    /** Of F(2a, 2b). */
    static double fisher(double a, double b, double p) {
        if (Math.min(a, b) > LARGE) {
            // The Cornish-Fisher expansion of ln F, from its first three cumulants.
            double z = normal(p);
            return Math.exp(z * Math.sqrt(1 / a + 1 / b) + (1 / b - 1 / a) * (z * z + 2) / 6);
        }
        if (b > LARGE * a) {
            return gamma(a, p) / a;
        }
        if (a > LARGE * b) {
            return b / gamma(b, 1 - p);
        }
        return invert(x -> Special.betaHead(a, b, 1 / (1 + b / (a * x))), p, Math.sqrt(1 / a + 1 / b));
    }

    private static double invert(DoubleUnaryOperator cdf, double p, double spread) {
        DoubleUnaryOperator miss = x -> cdf.applyAsDouble(Math.exp(x)) - p;
        double reach = (Math.abs(normal(p)) + 1) * spread;
        while (miss.applyAsDouble(-reach) > 0 || miss.applyAsDouble(reach) < 0) {
            reach *= 2;
        }
        return Math.exp(Roots.between("a quantile", miss, -reach, reach, 1e-12));
    }
}
