package dev.lindley.simulator.statistics.internal;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.statistics.Sample;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a batch, a replication or a group of them observed. Its size does not depend on the length of the run.
 *
 * @param draws by the origins of the run's plan; empty if none was recorded
 */
public record Summary(long customers, double time, Map<Metric, Sample> samples, List<Drawn> draws)
        implements Serializable {
    public static final Summary EMPTY = new Summary(0, 0, Map.of());

    public Summary {
        samples = Collections.unmodifiableMap(samples);
    }

    public Summary(long customers, double time, Map<Metric, Sample> samples) {
        this(customers, time, samples, List.of());
    }

    public Summary plus(Summary other) {
        Map<Metric, Sample> merged = new LinkedHashMap<>(samples);
        other.samples.forEach((metric, sample) -> merged.merge(metric, sample, Sample::plus));
        return new Summary(customers + other.customers, time + other.time, merged, Drawn.plus(draws, other.draws));
    }

    /** What was observed of a quantity that the run measures. */
    public Observations observations(Metric of) {
        return requireNonNull(samples.get(of)).observations();
    }

    /** What these stretches drew together, by origin. */
    public static List<Drawn> drawnIn(List<Summary> stretches) {
        return stretches.stream().map(Summary::draws).reduce(List.of(), Drawn::plus);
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
