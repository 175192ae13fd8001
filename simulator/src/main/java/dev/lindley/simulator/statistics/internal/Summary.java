package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Sample;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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

    /** Merges the first with the second, the third with the fourth, and so on. Their number must be even. */
    public static List<Summary> inPairs(List<Summary> batches) {
        List<Summary> merged = new ArrayList<>();
        for (int i = 0; i < batches.size(); i += 2) {
            merged.add(batches.get(i).plus(batches.get(i + 1)));
        }
        return merged;
    }
}
