package dev.lindley.analytic.solution.internal;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.model.Metric;

/** Sees each result of a solution before the caller does, and throws if it cannot be right. */
public interface Guard {
    void check(Metric metric, double value);

    /** Called once for each distribution, when it is first needed. */
    void check(Metric mean, Distribution distribution);
}
