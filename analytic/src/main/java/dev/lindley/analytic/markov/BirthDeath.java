package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import java.util.function.IntToDoubleFunction;

/** The stationary distribution of a birth-death chain whose ratio of births to deaths does not rise with n. */
public final class BirthDeath {
    /** Terms below this share of the largest are dropped. */
    private static final double NEGLIGIBLE = 1e-305;

    private BirthDeath() {}

    /**
     * Multiplies outwards from the mode, so nothing overflows and every probability keeps its relative accuracy.
     *
     * @param ratio p(n + 1) / p(n), for n &lt; top
     * @param top the last state, or the one from which a geometric tail with this hazard begins
     * @param hazard 1 if there is no tail
     */
    public static Counts stationary(IntToDoubleFunction ratio, int top, double hazard) {
        int mode = 0;
        for (int high = top; mode < high; ) {
            int middle = (mode + high) >>> 1;
            if (ratio.applyAsDouble(middle) > 1) {
                mode = middle + 1;
            } else {
                high = middle;
            }
        }
        int low = mode;
        for (double term = 1; low > 0 && term > NEGLIGIBLE; low--) {
            term /= ratio.applyAsDouble(low - 1);
            Limits.states(mode - low);
        }
        int high = mode;
        for (double term = 1; high < top && term > NEGLIGIBLE; high++) {
            term *= ratio.applyAsDouble(high);
            Limits.states(high - low);
        }
        double[] terms = new double[high - low + 1];
        terms[mode - low] = 1;
        for (int n = mode; n > low; n--) {
            terms[n - 1 - low] = terms[n - low] / ratio.applyAsDouble(n - 1);
        }
        for (int n = mode; n < high; n++) {
            terms[n + 1 - low] = terms[n - low] * ratio.applyAsDouble(n);
        }
        return Counts.of(low, terms, high == top ? hazard : 1);
    }

    /** The Poisson distribution, which is that of the infinite-server queue. */
    public static Counts poisson(double mean) {
        if (!(mean < 2e9)) {
            throw new NoAnswerException(
                    PAST_LIMIT, "a mean count of " + Text.number(mean) + " is past the limit of 2e9");
        }
        return stationary(n -> mean / (n + 1.0), Integer.MAX_VALUE - 1, 1);
    }
}
