package dev.lindley.model;

import java.io.Serializable;
import java.util.OptionalDouble;

/** The probability law of a duration. A rate is always 1 / mean of the whole law, never of one stage. */
public sealed interface Law extends Serializable
        permits Exponential,
                Erlang,
                Gamma,
                Hyperexponential,
                PhaseType,
                Deterministic,
                Uniform,
                Lognormal,
                Weibull,
                Empirical,
                CustomLaw {
    double mean();

    /** The law of {@code factor} times the duration. */
    Law scaled(double factor);

    /** The rate, if this is the exponential law under any of its names (one Erlang stage, a cv of 1, ...). */
    default OptionalDouble exponentialRate() {
        return OptionalDouble.empty();
    }
}
