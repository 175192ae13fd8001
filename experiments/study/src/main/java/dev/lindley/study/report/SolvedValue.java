package dev.lindley.study.report;

import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.output.Json;
import java.util.Map;

/** A solver's value in each format. It may be truly infinite, which is an answer and must not look like a gap. */
record SolvedValue(double value) {
    private static final String INFINITE = "infinite";

    String text() {
        return Double.isInfinite(value) ? INFINITE : Wording.number(value);
    }

    String text(int digits) {
        return Double.isInfinite(value) ? INFINITE : Text.number(value, digits);
    }

    Object csv() {
        return Double.isInfinite(value) ? INFINITE : value;
    }

    /** JSON has no infinity, so the value is written as null beside a flag. */
    Map<String, Object> json() {
        return Double.isInfinite(value) ? Json.object("value", value, INFINITE, true) : Json.object("value", value);
    }
}
