package dev.lindley.simulator.statistics;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.internal.Histogram;
import dev.lindley.simulator.statistics.internal.Observations;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects one observation for each customer or event. */
public final class Tally {
    private final Metric metric;
    private final Needs needs;
    private final Scale scale;
    private final boolean wanted;
    private @Nullable Histogram histogram;
    private double weight;
    /** Sums are taken about the first observation, so that a small variance does not cancel away. */
    private double centre;

    private double sum;
    private double squares;

    public Tally(Metric metric, Needs needs, Scale scale) {
        this.metric = metric;
        this.needs = needs;
        this.scale = scale;
        wanted = needs.wants(metric);
        histogram = needs.histogramFor(metric);
    }

    boolean isWanted() {
        return wanted;
    }

    public void add(double value) {
        add(value, 1);
    }

    void add(double value, double times) {
        if (!wanted) {
            return;
        }
        if (weight == 0) {
            centre = value;
        }
        double deviation = value - centre;
        weight += times;
        sum += times * deviation;
        squares += times * deviation * deviation;
        if (histogram != null) {
            histogram.add(value, times);
        }
    }

    /** Adds {@code values[from]} to {@code values[to - 1]}, whose sum the caller already has. */
    public void addAll(double[] values, int from, int to, double total) {
        if (!wanted) {
            return;
        }
        if (needs.spreads().contains(metric)) {
            addDeviations(values, from, to);
        } else {
            sum += total - centre * (to - from);
        }
        weight += to - from;
        Histogram bins = histogram;
        if (bins != null) {
            for (int i = from; i < to; i++) {
                bins.add(values[i], 1);
            }
        }
    }

    /** Hands over what was collected and starts afresh. {@code censored} says that an observation never finished. */
    public void flush(Map<Metric, Sample> into, boolean censored) {
        if (wanted) {
            if (!Double.isFinite(sum)) {
                throw new BadInputException(metric.name(), "was given a value that is not a finite number");
            }
            into.put(
                    metric,
                    new Sample(new Observations(
                            weight, centre + sum / weight, squares - sum * sum / weight, scale, histogram, censored)));
            histogram = needs.histogramFor(metric);
            weight = 0;
            centre = 0;
            sum = 0;
            squares = 0;
        }
    }

    private void addDeviations(double[] values, int from, int to) {
        if (weight == 0) {
            centre = values[from];
        }
        double first = 0;
        double second = 0;
        for (int i = from; i < to; i++) {
            double deviation = values[i] - centre;
            first += deviation;
            second += deviation * deviation;
        }
        sum += first;
        squares += second;
    }
}
