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
 * Holds a solution to what is true of every queue, whatever the method. The {@link Conservation} laws among its means are
 * checked at once; each further value and distribution is checked when it is first asked for, so nothing is computed for
 * the check alone but the means.
 *
 * <p>Passing is no proof. Some of those laws are identities for some methods, and so is the check of a distribution
 * whose mean was read off it. Standard deviations and percentiles are checked only for their sign.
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
        Conservation.require(guarded);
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

    /**
     * A distribution's own mean must be the one that the method gives, which is mostly Little's or a formula's. This tests
     * the probabilities only where the mean is summed from them, as for most counts. A uniformized time has its moments from
     * a formula, so its tail is not checked.
     */
    @Override
    public void check(Metric mean, Distribution distribution) {
        OptionalDouble stated = Conservation.known(unchecked, mean);
        OptionalDouble own = Conservation.known(() -> distribution.moments().mean());
        if (stated.isPresent() && own.isPresent()) {
            Residual.requireSmall(
                    "the mean of the distribution, beside " + mean + ",",
                    own.getAsDouble(),
                    stated.getAsDouble(),
                    distribution.errorBound() * extent(distribution));
        }
    }

    /** About the range of the values, which turns an error in probability into one in the mean. */
    private double extent(Distribution distribution) {
        if (distribution instanceof Counts counts) {
            return counts.last() + 1.0;
        }
        return Conservation.known(unchecked, W).orElse(0);
    }
}
