package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import java.util.function.DoubleUnaryOperator;

/** The peak of a log-likelihood in one variable without a unit, and the interval that the likelihood ratio gives. */
final class Profiles {
    private static final int MOST_STEPS = 200;
    /** A last step that changes the log-likelihood by less is dithering about a kink or on a plateau, which is peak enough. */
    private static final double FLAT = 1e-4;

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

    /**
     * The maximum of a smooth function with one peak, sought from {@code start}; {@code width} is about its standard error.
     *
     * @throws NoAnswerException if the function is undefined on the way, or is still rising when the search ends
     */
    static double peak(DoubleUnaryOperator f, double start, double width) {
        double x = start;
        double h = width / 1000;
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS; i++) {
            before = f.applyAsDouble(x);
            double move = ascent(f, x, before, h);
            x += move;
            if (Math.abs(move) <= h / 10) {
                return x;
            }
        }
        if (!(Math.abs(f.applyAsDouble(x) - before) <= FLAT)) {
            throw noPeak("it was still rising after " + MOST_STEPS + " steps");
        }
        return x;
    }

    /** Newton's step by differences over h, shortened until it does not descend. */
    private static double ascent(DoubleUnaryOperator f, double x, double here, double h) {
        double right = f.applyAsDouble(x + h);
        double left = f.applyAsDouble(x - h);
        double curvature = 2 * here - left - right;
        double newton = curvature > 0 ? h * (right - left) / (2 * curvature) : Math.signum(right - left);
        if (Double.isNaN(newton) || !Double.isFinite(here)) {
            throw noPeak("it is zero or undefined on the way");
        }
        double move = Math.max(-1, Math.min(1, newton));
        while (Math.abs(move) > h && !(f.applyAsDouble(x + move) >= here)) {
            move /= 2;
        }
        return move;
    }

    private static NoAnswerException noPeak(String reason) {
        return new NoAnswerException(INACCURATE, "the search found no maximum of the likelihood: " + reason);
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
