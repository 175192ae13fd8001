package dev.lindley.simulator.internal.diagnosis;

import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import java.util.Optional;

/** What is known of whether a model has a steady state. */
public sealed interface Stability {
    /** The cases in which a steady state is not ruled out. */
    enum Open implements Stability {
        /** The description shows that every line keeps up. */
        BY_DESCRIPTION,
        /** Trial runs show that no line falls behind by more than a small share. */
        BY_TRIAL,
        /** The trial runs could not tell. */
        UNDECIDED,
        /** A scenario has no description that would say which lines to try. */
        UNTESTED;

        @Override
        public Optional<String> overload() {
            return Optional.empty();
        }
    }

    /** A line grows without bound, and the reason names it. */
    record Unstable(String reason) implements Stability {
        @Override
        public Optional<String> overload() {
            return Optional.of(reason);
        }
    }

    /** Why there is no steady state, if there is known to be none. */
    Optional<String> overload();

    default void requireSteadyState() {
        overload().ifPresent(reason -> {
            throw new NoAnswerException(
                    UNSTABLE, reason + ". It has no steady state, but it can be simulated to a " + Setting.HORIZON);
        });
    }
}
