package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.model.Interval;
import dev.lindley.model.Station;
import dev.lindley.study.log.Log;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a log gave.
 *
 * @param station the fitted model; empty if the log lacks what it takes
 * @param predicted the model's L, W and Wq, by name as in {@code observed}
 * @param warnings the signs that the model does not hold
 */
public record Fitted(
        Log log,
        Approach approach,
        double confidence,
        Map<String, Interval> observed,
        Estimates estimates,
        Optional<Station> station,
        Map<String, Interval> predicted,
        Ranking gaps,
        Ranking services,
        List<Period> profile,
        List<String> warnings,
        List<String> notes) {
    /** The candidate laws, best first, and the durations that they were fitted to. */
    public record Ranking(List<Candidate> candidates, Durations data) {}

    /** The arrivals in an hour of the day, or in a part of the log that begins at {@code start}. */
    public record Period(double start, boolean hourly, double arrivals, double time) {
        public double rate() {
            return arrivals / time;
        }
    }
}
