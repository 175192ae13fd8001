package dev.lindley.model.internal;

import java.io.Serializable;

/** How a metric sums up the distribution of its {@link Quantity}. */
public sealed interface Statistic extends Serializable {
    /** The statistics that follow from the first two moments. */
    enum Moment implements Statistic {
        MEAN,
        STANDARD_DEVIATION,
        /** The variance over the mean. */
        PEAKEDNESS
    }

    /** The least value that the quantity stays within with this probability. */
    record Quantile(double probability) implements Statistic {}
}
