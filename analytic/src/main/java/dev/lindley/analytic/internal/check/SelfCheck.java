package dev.lindley.analytic.internal.check;

import static dev.lindley.model.Metric.W;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.analytic.solution.internal.Guard;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import java.util.OptionalDouble;

/**
 * Holds a solution to what is true of every queue, whatever the method. The {@link Balance} of its means is checked at
 * once; each further value and distribution is checked when it is first asked for, so nothing is computed for the check
 * alone but the means.
 */
public final class SelfCheck implements Guard {
    private static final double ROUNDING = 1e-9;

    private final Solution unchecked;

    private SelfCheck(Solution unchecked) {
        this.unchecked = unchecked;
    }

    /**
     * The same solution, under guard.
     *
     * @throws NoAnswerException of the kind {@code INACCURATE} if its means do not balance
     */
    public static Solution of(Solution solution) {
        Solution guarded = solution.guardedBy(new SelfCheck(solution));
        Balance.require(guarded);
        return guarded;
    }

    @Override
    public void check(Metric metric, double value) {
        boolean possible = switch (metric.quantity().dimension()) {
            case SHARE -> value >= 0 && value <= 1 + ROUNDING;
            case COUNT, TIME, RATE -> value >= 0;
            case COST, UNKNOWN -> true;
        };
        if (!possible) {
            throw Residual.failure(metric + " cannot be " + Text.number(value, 12));
        }
    }

    /** A distribution's own mean must be the one that the method gives, which is mostly Little's or a formula's. */
    @Override
    public void check(Metric mean, Distribution distribution) {
        OptionalDouble stated = Balance.known(unchecked, mean);
        if (stated.isPresent()) {
            Residual.requireSmall(
                    "the mean of the distribution, beside " + mean + ",",
                    distribution.moments().mean(),
                    stated.getAsDouble(),
                    distribution.errorBound() * extent(distribution));
        }
    }

    /** The mean is the integral of the tail, whose error bound holds over about this range. */
    private double extent(Distribution distribution) {
        if (distribution instanceof Counts counts) {
            return counts.last() + 1.0;
        }
        return Balance.known(unchecked, W).orElse(0);
    }
}
