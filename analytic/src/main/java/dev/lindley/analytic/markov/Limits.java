package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;

/** The limits of the exact methods. A problem past one is refused, where possible before any work is done. */
public final class Limits {
    public static final double STATES = 3e7;
    /** About a minute of arithmetic. */
    public static final double OPERATIONS = 1e11;

    private Limits() {}

    public static int states(double count) {
        if (!(count <= STATES)) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "it takes more than the limit of " + Text.count((long) STATES) + " states or matrix entries");
        }
        return (int) count;
    }

    public static void operations(double count) {
        if (!(count <= OPERATIONS)) {
            throw new NoAnswerException(
                    PAST_LIMIT, "it takes more than the limit of " + Text.count((long) OPERATIONS) + " operations");
        }
    }
}
