package dev.lindley.simulator.statistics;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** All that is kept of one quantity over a stretch of a run. Observations weigh 1 each, or the time for which they held. */
public final class Sample implements Serializable {
    final double weight;
    final double mean;
    /** The weighted sum of squared deviations from the mean. */
    final double scatter;

    final Scale scale;
    final @Nullable Histogram histogram;
    /** Whether an observation was begun and never finished. */
    final boolean censored;

    Sample(double weight, double mean, double scatter, Scale scale, @Nullable Histogram histogram, boolean censored) {
        this.weight = weight;
        this.mean = weight > 0 ? mean : 0;
        this.scatter = weight > 0 ? Math.max(scatter, 0) : 0;
        this.scale = scale;
        this.histogram = histogram;
        this.censored = censored;
    }

    /** A quotient: events per unit time, or refusals per arrival. */
    public static Sample ratio(double amount, double per, Scale scale) {
        return new Sample(per, amount / per, 0, scale, null, false);
    }

    public double weight() {
        return weight;
    }

    /** NaN if nothing was observed. */
    public double mean() {
        return weight > 0 ? mean : Double.NaN;
    }

    public double variance() {
        return scatter / weight;
    }

    /** Merges by the pairwise formula of Chan, Golub and LeVeque, which does not cancel. */
    public Sample plus(Sample other) {
        Histogram both = histogram == null
                ? other.histogram
                : other.histogram == null ? histogram : histogram.plus(other.histogram);
        return merge(other, 1, both);
    }

    /** The moments of this sample without a part of it. */
    Sample minus(Sample part) {
        return merge(part, -1, null);
    }

    private Sample merge(Sample other, int sign, @Nullable Histogram merged) {
        double added = sign * other.weight;
        double total = weight + added;
        double gap = other.mean - mean;
        Scale wider = scale.unit() >= other.scale.unit() ? scale : other.scale;
        return new Sample(
                total,
                weight == 0 ? other.mean : mean + gap * added / total,
                scatter + sign * other.scatter + gap * gap * weight * added / total,
                wider,
                merged,
                censored || other.censored);
    }
}
