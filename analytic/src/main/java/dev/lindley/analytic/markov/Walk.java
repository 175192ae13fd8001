package dev.lindley.analytic.markov;

import java.util.Optional;

/** A discrete-time chain on its way to absorption, advanced one step at a time. */
public interface Walk {
    /** The probability of not yet being absorbed. */
    double mass();

    /** Takes one step, and returns the probability absorbed in it. */
    double step();

    /** About how many operations the last step took. */
    double work();

    /** The mass by state, if the walk is linear in it. Once its shape stops changing, the rest of the walk is geometric. */
    default Optional<double[]> state() {
        return Optional.empty();
    }
}
