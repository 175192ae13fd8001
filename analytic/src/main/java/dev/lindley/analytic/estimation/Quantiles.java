package dev.lindley.analytic.estimation;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** The quantiles behind the intervals, to a relative accuracy that does not depend on their size. */
final class Quantiles {
    /** Beyond this shape the cube-root approximation of Wilson and Hilferty is good to 1e-8, and much faster. */
    private static final double LARGE = 1e5;

    private Quantiles() {}

    static double normal(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }

    /** Of the gamma law with scale 1: half a chi-square with twice the shape as its degrees of freedom. */
    static double gamma(double shape, double p) {
        return shape > LARGE
                ? shape * Math.pow(1 - 1 / (9 * shape) + normal(p) / (3 * Math.sqrt(shape)), 3)
                : shape * invert(x -> regularizedGammaP(shape, shape * x), p, 1 / Math.sqrt(shape));
    }

    /** Of F(2a, 2b). */
    static double fisher(double a, double b, double p) {
        if (b > LARGE * a) {
            return gamma(a, p) / a;
        }
        if (a > LARGE * b) {
            return b / gamma(b, 1 - p);
        }
        return invert(x -> Beta.regularizedBeta(a * x / (a * x + b), a, b), p, Math.sqrt(1 / a + 1 / b));
    }

    private static double invert(DoubleUnaryOperator cdf, double p, double spread) {
        UnivariateFunction miss = x -> cdf.applyAsDouble(Math.exp(x)) - p;
        double reach = (Math.abs(normal(p)) + 1) * spread;
        while (miss.value(-reach) > 0 || miss.value(reach) < 0) {
            reach *= 2;
        }
        return Math.exp(new BrentSolver(1e-14, 1e-12, 0).solve(500, miss, -reach, reach));
    }
}
