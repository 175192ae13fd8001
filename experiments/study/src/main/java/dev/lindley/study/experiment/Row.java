package dev.lindley.study.experiment;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;

/**
 * The results at one point of a sweep.
 *
 * @param problem why the point has no results, or lacks some; empty if nothing is amiss
 * @param method the solver's; empty if none was used
 */
public record Row(
        int index,
        Status status,
        String problem,
        String method,
        boolean isExact,
        Map<Metric, Double> solved,
        Map<Metric, Interval> simulated)
        implements Serializable {
    public enum Status {
        OK,
        INVALID,
        UNSTABLE,
        /** No method covers the point, or it lies past a limit. */
        UNSOLVED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
