package dev.lindley.validation;

import dev.lindley.model.BadInputException;
import java.util.Objects;
import java.util.function.Supplier;

/** Failures of the code under test. A check refuses them as bad input, and an assertion fails on them. */
final class Faults {
    static final String SOLVER = "solver";
    static final String CLAIM = "claim";

    private Faults() {}

    /** Runs the user's code, and keeps what it throws as the cause. */
    static <T> T guard(String field, String what, Supplier<T> code) {
        try {
            return Objects.requireNonNull(code.get(), "it returned null");
        } catch (RuntimeException thrown) {
            BadInputException fault = new BadInputException(
                    field, "failed to give " + what + ": " + Objects.toString(thrown.getMessage(), thrown.toString()));
            fault.initCause(thrown);
            throw fault;
        }
    }

    static boolean isFault(BadInputException refusal) {
        return refusal.field().equals(SOLVER) || refusal.field().equals(CLAIM);
    }
}
