package dev.lindley.study.log;

import dev.lindley.model.Outcome;

/** How a visit ended, as far as its row tells. */
enum Fate {
    SERVED(Outcome.SERVED),
    REFUSED(Outcome.REFUSED),
    BALKED(Outcome.BALKED),
    ABANDONED(Outcome.ABANDONED),
    /** The row says that the customer was still there. */
    PRESENT(Outcome.PRESENT),
    /** The row has no end, and does not say why. */
    UNEXPLAINED(Outcome.PRESENT),
    LEFT_AT_UNKNOWN_TIME(Outcome.BALKED),
    SERVED_FOR_UNKNOWN_TIME(Outcome.BALKED);

    private final Outcome outcome;

    Fate(Outcome outcome) {
        this.outcome = outcome;
    }

    /** How a trace has it. */
    Outcome outcome() {
        return outcome;
    }
}
