package dev.lindley.model;

import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.model.internal.Setting;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/** A queueing system that Lindley can simulate, and often solve. */
public sealed interface Model extends Serializable permits Station, Network {
    /** A label for people; may be empty. */
    String name();

    /** A price for each metric; the sum of price times value is the metric {@code cost}. */
    Map<Metric, Double> costs();

    /** Why there is no steady state, if the description alone shows that there is none. */
    Optional<String> instability();

    /** Throws {@link NoAnswerException} if the model is known to have no steady state. */
    default void requireStable() {
        instability().ifPresent(reason -> {
            throw new NoAnswerException(
                    UNSTABLE, reason + ". It has no steady state, but it can be simulated to a " + Setting.HORIZON);
        });
    }
}
