package dev.lindley.model;

/** A valid question that has no answer, or none within a stated limit: the steady state of an unstable queue, say. */
public final class NoAnswerException extends RuntimeException {
    public NoAnswerException(String reason) {
        super(reason);
    }
}
