package dev.lindley.simulator.statistics;

import dev.lindley.model.Metric;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run must collect, so that it pays for nothing else.
 *
 * @param means the quantities to observe; empty for all that a scenario defines
 * @param spreads those of them whose variance is needed too
 * @param histograms those whose whole distribution is
 * @param bits histograms have 2^bits bins in each octave
 */
public record Needs(Set<Metric> means, Set<Metric> spreads, Set<Metric> histograms, int bits) implements Serializable {
    public Needs {
        means = Set.copyOf(means);
        spreads = Set.copyOf(spreads);
        histograms = Set.copyOf(histograms);
    }

    /** What it takes to give these metrics, with percentiles resolved well within the relative {@code precision}. */
    public static Needs of(Collection<Metric> metrics, double precision) {
        Set<Metric> means = new HashSet<>();
        Set<Metric> spreads = new HashSet<>();
        Set<Metric> histograms = new HashSet<>();
        for (Metric metric : metrics) {
            Metric observed = metric.asPercentile()
                    .map(Metric.Percentile::of)
                    .or(() -> spreadOf(metric))
                    .orElse(metric);
            means.add(observed);
            if (!observed.equals(metric)) {
                spreads.add(observed);
            }
            if (metric.asPercentile().isPresent()) {
                histograms.add(observed);
            }
        }
        int bits = (int) Math.ceil(Math.log(5 / precision) / Math.log(2));
        return new Needs(means, spreads, histograms, Math.max(9, Math.min(13, bits)));
    }

    /** The quantity whose standard deviation or peakedness this metric is, if it is one. */
    static Optional<Metric> spreadOf(Metric metric) {
        if (metric.unscoped().equals(Metric.PEAKEDNESS)) {
            return Optional.of(Metric.L.in(metric.scope()));
        }
        String name = metric.name();
        return name.endsWith("_sd") && name.length() > 3
                ? Optional.of(Metric.named(
                        name.substring(0, name.length() - 3) + (name.endsWith("_visit_sd") ? "_mean" : "")))
                : Optional.empty();
    }

    public boolean wants(Metric metric) {
        return means.isEmpty() || means.contains(metric);
    }

    @Nullable
    Histogram histogramFor(Metric metric) {
        return histograms.contains(metric) ? new Histogram(bits) : null;
    }
}
