package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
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
                Triangular,
                Normal,
                Lognormal,
                Weibull,
                Pareto,
                Empirical,
                Discrete,
                CustomLaw {
    double mean();

    /** The law of {@code factor} times the duration. */
    Law scaled(double factor);

    /** The rate, if this is the exponential law under any of its names (one Erlang stage, a cv of 1, ...). */
    default OptionalDouble exponentialRate() {
        return OptionalDouble.empty();
    }

    /** Calls the visitor's case for this law. It names an internal type, so it is not API. */
    <T> T accept(LawVisitor<T> visitor);
}
