package dev.lindley.analytic.internal.check;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;

/** The comparison of two sides of an equation that were computed by different routes. */
public final class Residual {
    /** Rounding stays far below this even in heavy traffic, and an error above it shows in a table's six digits. */
    private static final double RELATIVE_TOLERANCE = 1e-6;
    /** Numbers this small have lost digits to underflow. */
    private static final double UNDERFLOW = 1e-240;

    private Residual() {}

    /**
     * Refuses unless the two sides agree to six digits.
     *
     * @param equation its name, or the equation itself
     */
    public static void requireSmall(String equation, double left, double right) {
        requireSmall(equation, left, right, 0);
    }

    /** The same, for sides that are known only to within an absolute error. */
    public static void requireSmall(String equation, double left, double right, double absoluteError) {
        double allowed = RELATIVE_TOLERANCE * Math.min(Math.abs(left), Math.abs(right)) + absoluteError + UNDERFLOW;
        if (!(Math.abs(left - right) <= allowed)) {
            throw failure(equation + " gives " + Text.number(left, 9) + " against " + Text.number(right, 9));
        }
    }

    static NoAnswerException failure(String finding) {
        return new NoAnswerException(INACCURATE, "the solution failed its own check: " + finding);
    }
}
