package dev.lindley.analytic.internal.numeric;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Brent's method, with no tolerance that depends on a unit, and a {@link NoAnswerException} for each way to fail. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-15;
    /** Bisection crosses the whole range of a double in 2,100 steps, and Brent's method may take a few times that. */
    private static final int MOST_EVALUATIONS = 10_000;

    private Roots() {}

    /**
     * A root of f between two points at which its signs differ, to nearly the last digit.
     *
     * @param what the words that complete "could not find"
     */
    public static double between(String what, DoubleUnaryOperator f, double low, double high) {
        return between(what, f, low, high, Double.MIN_NORMAL);
    }

    /** The same to an absolute tolerance, for an unknown without a unit (such as a logarithm) that may be near zero. */
    public static double between(String what, DoubleUnaryOperator f, double low, double high, double tolerance) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw notFound(what, "no finite range is known to hold it");
        }
        DoubleUnaryOperator defined = x -> {
            double value = f.applyAsDouble(x);
            if (Double.isNaN(value)) {
                throw notFound(what, "its equation is undefined at " + Text.number(x));
            }
            return value;
        };
        // The solver compares signs by multiplying values, which would underflow if they were left tiny.
        double size = Math.max(Math.abs(defined.applyAsDouble(low)), Math.abs(defined.applyAsDouble(high)));
        double unit = size > 0 && size < 1 ? size : 1;
        try {
            return new BrentSolver(RELATIVE_ACCURACY, tolerance, 0)
                    .solve(MOST_EVALUATIONS, x -> defined.applyAsDouble(x) / unit, low, high);
        } catch (NoBracketingException e) {
            throw notFound(what, "it is not between " + Text.number(low) + " and " + Text.number(high));
        } catch (TooManyEvaluationsException e) {
            throw notFound(what, "the search does not converge");
        }
    }

    private static NoAnswerException notFound(String what, String reason) {
        return new NoAnswerException(INACCURATE, "could not find " + what + ": " + reason);
    }
}
