package dev.lindley.simulator.statistics.internal;

import dev.lindley.simulator.statistics.Scale;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@code Sample}.
 *
 * @param centre the mean, or zero if nothing was observed
 * @param scatter the weighted sum of squared deviations from the mean
 * @param censored whether an observation was begun and never finished
 */
public record Observations(
        double weight,
        double centre,
        double scatter,
        Scale scale,
        @Nullable Histogram histogram,
        boolean censored) implements Serializable {
    public Observations {
        centre = weight > 0 ? centre : 0;
        scatter = weight > 0 ? Math.max(scatter, 0) : 0;
    }

    /** Of at least one part. */
    public static Observations sum(List<Observations> parts) {
        Observations moments = parts.stream()
                .reduce((some, more) -> some.withMomentsOf(more, 1))
                .orElseThrow();
        List<Histogram> histograms = parts.stream()
                .map(Observations::histogram)
                .filter(Objects::nonNull)
                .toList();
        return new Observations(
                moments.weight,
                moments.centre,
                moments.scatter,
                moments.scale,
                histograms.isEmpty() ? null : Histogram.sum(histograms),
                moments.censored);
    }

    /** NaN if nothing was observed. */
    public double mean() {
        return weight > 0 ? centre : Double.NaN;
    }

    public double variance() {
        return scatter / weight;
    }

    /** Merges by the pairwise formula of Chan, Golub and LeVeque, which does not cancel. */
    public Observations plus(Observations other) {
        if (histogram == null || other.histogram == null) {
            return merge(other, 1, histogram == null ? other.histogram : histogram);
        }
        return merge(other, 1, Histogram.sum(List.of(histogram, other.histogram)));
    }

    /** The moments of these observations and of others that count so many times each, which may be −1. */
    Observations withMomentsOf(Observations others, double times) {
        return merge(others, times, null);
    }

    /** The weight of the observations above {@code x}; zero if no histogram was kept. */
    double above(double x) {
        return histogram == null ? 0 : histogram.above(x);
    }

    private Observations merge(Observations other, double times, @Nullable Histogram merged) {
        double added = times * other.weight;
        double total = weight + added;
        double gap = other.centre - centre;
        Scale wider = scale.unit() >= other.scale.unit() ? scale : other.scale;
        return new Observations(
                total,
                weight == 0 ? other.centre : centre + gap * added / total,
                scatter + times * other.scatter + gap * gap * weight * added / total,
                wider,
                merged,
                censored || other.censored);
    }
}
