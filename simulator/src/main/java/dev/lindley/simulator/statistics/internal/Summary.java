package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Sample;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a batch, a replication or a group of them observed. Its size does not depend on the length of the run. */
public record Summary(long customers, double time, Map<Metric, Sample> samples) implements Serializable {
    public static final Summary EMPTY = new Summary(0, 0, Map.of());

    public Summary {
        samples = Collections.unmodifiableMap(samples);
    }

    public Summary plus(Summary other) {
        Map<Metric, Sample> merged = new LinkedHashMap<>(samples);
        other.samples.forEach((metric, sample) -> merged.merge(metric, sample, Sample::plus));
        return new Summary(customers + other.customers, time + other.time, merged);
    }
}
