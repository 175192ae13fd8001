package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import java.util.function.DoubleUnaryOperator;

/** The peak of a log-likelihood in one variable without a unit, and the interval that the likelihood ratio gives. */
final class Profiles {
    private Profiles() {}

    /**
     * The interval for a positive parameter; from zero to infinity if the error is infinite.
     *
     * @param profile the log-likelihood at estimate · exp(x)
     * @param error the standard error of x
     */
    static Interval interval(double estimate, DoubleUnaryOperator profile, double error, double confidence) {
        return new Interval(
                estimate,
                estimate * error,
                estimate * Math.exp(bound(profile, 0, -error, confidence)),
                estimate * Math.exp(bound(profile, 0, error, confidence)));
    }

    /** The maximum of a smooth function with one peak, sought from {@code start}; {@code width} is about its standard error. */
    static double peak(DoubleUnaryOperator f, double start, double width) {
        double x = start;
        double h = width / 1000;
        for (int i = 0; i < 200; i++) {
            double here = f.applyAsDouble(x);
            double right = f.applyAsDouble(x + h);
            double left = f.applyAsDouble(x - h);
            double curvature = 2 * here - left - right;
            double newton = curvature > 0 ? h * (right - left) / (2 * curvature) : Math.signum(right - left);
            double move = Math.max(-1, Math.min(1, newton));
            while (Math.abs(move) > h && !(f.applyAsDouble(x + move) >= here)) {
                move /= 2;
            }
            x += Double.isNaN(move) ? 0 : move;
            if (!(Math.abs(move) > h / 10)) {
                break;
            }
        }
        return x;
    }

    /** Where a profile has fallen from its peak by z²/2, on the side to which {@code error} points. */
    static double bound(DoubleUnaryOperator profile, double peak, double error, double confidence) {
        if (!(Math.abs(error) > 0)) {
            throw new NoAnswerException(TOO_LITTLE_DATA, "the likelihood has no clear maximum");
        }
        if (Double.isInfinite(error)) {
            return error;
        }
        double z = Quantiles.normal((1 + confidence) / 2);
        double top = profile.applyAsDouble(peak);
        DoubleUnaryOperator miss =
                k -> Math.sqrt(2 * Math.max(0, Math.min(1e6, top - profile.applyAsDouble(peak + k * error)))) - z;
        double reach = 1.2 * z;
        for (; !(miss.applyAsDouble(reach) >= 0); reach *= 2) {
            if (Math.abs(reach * error) > 30) {
                return error * Double.POSITIVE_INFINITY;
            }
        }
        return peak + error * Roots.between("the end of an interval", miss, 0, reach, 1e-6);
    }
}
