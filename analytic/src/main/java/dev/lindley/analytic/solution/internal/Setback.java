package dev.lindley.analytic.solution.internal;

import dev.lindley.model.NoAnswerException;

/** A method that covers a model, but gave no answer. */
public record Setback(String method, NoAnswerException.Kind kind, String reason) {
    /** A sentence without its full stop. */
    public String text() {
        return "the method '" + method + "' covers this model, but " + reason;
    }

    public static Setback of(String method, NoAnswerException failure) {
        return new Setback(method, failure.kind(), String.valueOf(failure.getMessage()));
    }
}
