package dev.lindley.study.fit;

import dev.lindley.model.Interval;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The percentile intervals of a bootstrap. */
final class Percentiles {
    private static final int FEWEST = 199;
    private static final int MOST = 1999;

    /** The resamples beyond each limit, at the least. */
    private static final int IN_EACH_TAIL = 5;

    /** Within one standard deviation of a normal law. */
    private static final double ONE_SIGMA = 0.6827;

    private Percentiles() {}

    /** The indices of as many resamples as the confidence takes. The stream is parallel. */
    static IntStream resamples(double confidence) {
        long count = Math.round(2 * IN_EACH_TAIL / (1 - confidence)) - 1;
        return IntStream.range(0, (int) Math.max(FEWEST, Math.min(MOST, count))).parallel();
    }

    /** For a quantity that is not negative. It holds the value, and is unbounded where the resamples are too few to tell. */
    static Interval interval(double value, DoubleStream resampled, double confidence) {
        double[] sorted = resampled.filter(x -> !Double.isNaN(x)).sorted().toArray();
        double spread = (upper(sorted, ONE_SIGMA) - lower(sorted, ONE_SIGMA)) / 2;
        return new Interval(
                value,
                Double.isNaN(spread) ? Double.POSITIVE_INFINITY : spread,
                Math.min(value, lower(sorted, confidence)),
                Math.max(value, upper(sorted, confidence)));
    }

    static double lower(double[] sorted, double confidence) {
        int rank = rank(sorted, confidence);
        return rank == 0 ? 0 : sorted[rank - 1];
    }

    static double upper(double[] sorted, double confidence) {
        int rank = rank(sorted, confidence);
        return rank == 0 ? Double.POSITIVE_INFINITY : sorted[sorted.length - rank];
    }

    private static int rank(double[] sorted, double confidence) {
        return (int) ((sorted.length + 1) * (1 - confidence) / 2 + 1e-9);
    }
}
