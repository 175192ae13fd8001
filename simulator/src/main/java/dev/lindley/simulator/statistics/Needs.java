package dev.lindley.simulator.statistics;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Statistic;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.statistics.internal.Histogram;
import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a run must collect, so that it pays for nothing else.
 *
 * @param means the quantities to observe; empty for all that a scenario defines
 * @param spreads those of them whose variance is needed too
 * @param histograms those whose whole distribution is
 * @param bits histograms have 2^bits bins in each octave
 * @param draws what is recorded of the random draws. It names an internal type, so it is not API
 */
public record Needs(Set<Metric> means, Set<Metric> spreads, Set<Metric> histograms, int bits, DrawPlan draws)
        implements Serializable {
    public Needs {
        means = Set.copyOf(means);
        spreads = Set.copyOf(spreads);
        histograms = Set.copyOf(histograms);
    }

    public Needs(Set<Metric> means, Set<Metric> spreads, Set<Metric> histograms, int bits) {
        this(means, spreads, histograms, bits, DrawPlan.NONE);
    }

    /** What it takes to give these metrics, with percentiles resolved well within the relative {@code precision}. */
    public static Needs of(Collection<Metric> metrics, double precision) {
        int bits = (int) Math.ceil(Math.log(5 / precision) / Math.log(2));
        return new Needs(
                quantities(metrics, metric -> true),
                quantities(metrics, metric -> metric.statistic() != Statistic.Moment.MEAN),
                quantities(metrics, metric -> metric.statistic() instanceof Statistic.Quantile),
                Math.max(9, Math.min(13, bits)));
    }

    /** It names an internal type, so it is not API. */
    public Needs recording(DrawPlan plan) {
        return new Needs(means, spreads, histograms, bits, plan);
    }

    public boolean wants(Metric metric) {
        return means.isEmpty() || means.contains(metric);
    }

    /** An empty histogram, if this quantity needs one. It names an internal type, so it is not API. */
    public @Nullable Histogram histogramFor(Metric metric) {
        return histograms.contains(metric) ? new Histogram(bits) : null;
    }

    private static Set<Metric> quantities(Collection<Metric> metrics, Predicate<Metric> chosen) {
        return metrics.stream().filter(chosen).map(Metric::mean).collect(Collectors.toSet());
    }
}
