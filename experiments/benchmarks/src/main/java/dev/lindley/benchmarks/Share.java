package dev.lindley.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** How many of some runs had an outcome. */
record Share(long count, long total) {
    static <T> Share of(List<T> runs, Predicate<T> outcome) {
        return new Share(runs.stream().filter(outcome).count(), runs.size());
    }

    /** NaN if there were no runs. */
    double value() {
        return (double) count / (double) total;
    }

    String percent() {
        return total == 0 ? "-" : String.format(Locale.ROOT, "%.1f", 100 * value());
    }
}
