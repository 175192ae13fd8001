package dev.lindley.model.internal;

import java.util.Locale;

/**
 * A setting that a message may tell the user to change. A library names it as a Java caller or a study file knows it,
 * in backticks; the command line shows its flag in that place.
 */
public enum Setting {
    HORIZON,
    METRICS,
    TRACE,
    BUDGET,
    CONFIDENCE,
    REPLICATIONS,
    PRECISION,
    CUSTOMERS,
    VARY,
    OUT,
    SUBJECT_TO,
    ARRIVAL_RATE,
    SERVICE_RATE,
    MODEL,
    SERVERS,
    BEST_LAWS,
    ARRIVAL,
    START,
    END,
    SERVICE,
    WAIT,
    DATE,
    OUTCOME,
    GROUP,
    WHERE,
    MISSING,
    FROM,
    UNTIL,
    UNIT,
    READ_AS,
    UNIT_OF,
    ALWAYS_OPEN,
    SERVED,
    ABANDONED,
    REFUSED,
    GAP,
    STAY,
    CASE,
    EVENT,
    TIME,
    COUNT,
    SHEET,
    CLASS,
    SERVER,
    REPORT,
    FORMAT;

    /** The name in a study file, and the field of a {@code BadInputException}. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As it stands in a message. */
    @Override
    public String toString() {
        return "`" + field() + "`";
    }
}
