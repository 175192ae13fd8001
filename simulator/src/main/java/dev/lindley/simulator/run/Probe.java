package dev.lindley.simulator.run;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Sample;
import java.util.Map;

/** An observer that hands in its samples at the end of each batch. */
@FunctionalInterface
public interface Probe {
    /** Puts what was observed in the last {@code elapsed} time into the map, and starts afresh. */
    void flush(double elapsed, Map<Metric, Sample> into);
}
