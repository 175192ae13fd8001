package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Metric;
import java.util.List;

/**
 * One of the three statistics of a quantity from which all metrics are made.
 *
 * @param threshold for {@link Kind#ABOVE}; otherwise zero
 */
public record Estimand(Metric of, Kind kind, double threshold) {
    /** Which statistic it is. */
    public enum Kind {
        MEAN,
        VARIANCE,
        /** The share of the observations above the threshold. */
        ABOVE
    }

    static Estimand mean(Metric of) {
        return new Estimand(of, Kind.MEAN, 0);
    }

    static Estimand variance(Metric of) {
        return new Estimand(of, Kind.VARIANCE, 0);
    }

    static Estimand above(Metric of, double threshold) {
        return new Estimand(of, Kind.ABOVE, threshold);
    }

    /** The same, with the threshold moved up to an edge of a histogram that has 2^bits bins in each octave. */
    public Estimand coarsened(int bits) {
        int shift = 52 - bits;
        long bin = Double.doubleToRawLongBits(threshold) >> shift;
        return new Estimand(of, kind, Double.longBitsToDouble((threshold > 0 ? bin + 1 : bin) << shift));
    }

    /** NaN if nothing was observed. */
    public double valueIn(Observations observed) {
        return switch (kind) {
            case MEAN -> observed.mean();
            case VARIANCE -> observed.variance();
            case ABOVE -> Math.min(1, observed.above(threshold) / observed.weight());
        };
    }

    /** The value if some further observations were added, each so many times over. A negative number takes them out. */
    public double valueWith(Observations observed, Observations further, double times) {
        return kind == Kind.ABOVE
                ? (observed.above(threshold) + times * further.above(threshold))
                        / (observed.weight() + times * further.weight())
                : valueIn(observed.withMomentsOf(further, times));
    }

    /** The value with each part of the total left out in turn. */
    public double[] valuesWithout(Observations total, List<Observations> parts) {
        double above = kind == Kind.ABOVE ? total.above(threshold) : 0;
        return parts.stream()
                .mapToDouble(part -> kind == Kind.ABOVE
                        ? (above - part.above(threshold)) / (total.weight() - part.weight())
                        : valueWith(total, part, -1))
                .toArray();
    }
}
