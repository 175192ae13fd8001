package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

/** A row with a cell that cannot be read. It has no stack trace, since a damaged log may have many. */
final class UnreadableRow extends Exception {
    UnreadableRow(String problem) {
        super(problem, null, false, false);
    }

    String problem() {
        return requireNonNull(getMessage());
    }
}
