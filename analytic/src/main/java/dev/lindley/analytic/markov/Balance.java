package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;

/** The check that a stationary distribution passes before it is given out: what flows in must flow out. */
final class Balance {
    /** Elimination leaves about 1e-15. */
    private static final double TOLERANCE = 1e-10;
    /** Probabilities and flows below this have lost digits to underflow. */
    private static final double NEGLIGIBLE = 1e-270;

    private Balance() {}

    /** Refuses flows that differ; {@code fastest} is the greatest rate that carries them. */
    static void require(double in, double out, double fastest) {
        if (!(Math.abs(in - out) <= TOLERANCE * Math.max(in, out) + NEGLIGIBLE * Math.max(1, fastest))) {
            throw new NoAnswerException(
                    INACCURATE,
                    "the stationary distribution fails its own check: a flow of " + Text.number(in, 12)
                            + " in meets one of " + Text.number(out, 12) + " out");
        }
    }
}
