package dev.lindley.model;

/** A valid question that has no answer, or none within a stated limit: the steady state of an unstable queue, say. */
public final class NoAnswerException extends RuntimeException {
    /** Why there is no answer. Programs branch on this; the message is for people, and may change. */
    public enum Kind {
        /** The model has no steady state. */
        UNSTABLE,
        /** No method covers the model, or the method does not give what was asked. */
        UNSUPPORTED,
        /** It would take more states, operations, customers or memory than a stated limit. */
        PAST_LIMIT,
        /** The true value is infinite, as the mean wait is when service times have no variance. */
        INFINITE,
        /** The value is undefined, or outside the range of a double. */
        NOT_A_NUMBER,
        /** A numerical method could not reach its accuracy, or failed its own check. */
        INACCURATE,
        /** The trace or the run holds too little to tell. */
        TOO_LITTLE_DATA,
        /** No design keeps the constraints. */
        INFEASIBLE,
        /** The work was stopped before it had a result. */
        INTERRUPTED,
        /** Something outside Lindley, such as a cluster or an optional library, is missing or has failed. */
        UNAVAILABLE,
        /** Thrown by code of your own that gave no kind. */
        UNSPECIFIED
    }

    private final Kind kind;

    public NoAnswerException(Kind kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    public NoAnswerException(String reason) {
        this(Kind.UNSPECIFIED, reason);
    }

    public Kind kind() {
        return kind;
    }
}
