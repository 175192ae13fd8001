package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What an estimator made of a trace.
 *
 * @param missing for each parameter without an estimate, why none exists
 * @param intervals how the intervals were made, in words
 */
public record Estimates(Map<Parameter, Interval> values, Map<Parameter, String> missing, String intervals) {
    public Estimates {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        missing = Collections.unmodifiableMap(new LinkedHashMap<>(missing));
    }

    /** Throws {@link NoAnswerException}, with the reason, where the estimate does not exist. */
    public Interval get(Parameter parameter) {
        Interval value = values.get(parameter);
        if (value == null) {
            throw new NoAnswerException(
                    missing.containsKey(parameter) ? TOO_LITTLE_DATA : UNSUPPORTED,
                    "there is no estimate of " + parameter + ": "
                            + missing.getOrDefault(parameter, "the estimator gives none for this model"));
        }
        return value;
    }

    public Map<Parameter, Double> points() {
        Map<Parameter, Double> points = new LinkedHashMap<>();
        values.forEach((parameter, interval) -> points.put(parameter, interval.value()));
        return points;
    }
}
