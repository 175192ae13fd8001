package dev.lindley.cli;

import dev.lindley.model.NoAnswerException;
import dev.lindley.study.experiment.internal.Failures;
import dev.lindley.validation.Verdict;

/** How a command ends. */
final class ExitCode {
    static final int DONE = 0;
    static final int DISAGREES = 1;
    /** Bad input, or a question that has no answer. */
    static final int REFUSED = 2;

    static final int INCONCLUSIVE = 3;
    /** {@code EX_SOFTWARE} of sysexits.h. */
    static final int FAULT = 70;
    /** What a shell reports after Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitCode() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case AGREES, APPROXIMATE -> DONE;
            case DISAGREES -> DISAGREES;
            case INCONCLUSIVE, TOO_RARE -> INCONCLUSIVE;
        };
    }

    static int of(Throwable failure) {
        if (Failures.is(NoAnswerException.Kind.INTERRUPTED, failure)) {
            return INTERRUPTED;
        }
        return Failures.isRefusal(failure) || failure instanceof OutOfMemoryError ? REFUSED : FAULT;
    }
}
