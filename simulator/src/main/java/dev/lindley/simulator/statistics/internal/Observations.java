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

    public Observations plus(Observations other) {
        return sum(List.of(this, other));
    }

    /**
     * The moments of these observations and of others that count so many times each, which may be −1, by the pairwise formula
     * of Chan, Golub and LeVeque.
     */
    Observations withMomentsOf(Observations others, double times) {
        double added = times * others.weight;
        double total = weight + added;
        double gap = others.centre - centre;
        return new Observations(
                total,
                weight == 0 ? others.centre : centre + gap * added / total,
                scatter + times * others.scatter + gap * gap * weight * added / total,
                scale.unit() >= others.scale.unit() ? scale : others.scale,
                null,
                censored || others.censored);
    }

    /** The weight of the observations above {@code x}; zero if no histogram was kept. */
    double above(double x) {
        return histogram == null ? 0 : histogram.above(x);
    }
}
