package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A weight for each number present. One addition per event gives every metric that is a function of that number. */
public final class Census {
    private double[] weights = new double[16];

    public void add(int present, double weight) {
        slots(present)[present] += weight;
    }

    /** The weights themselves, with a slot for every number up to {@code most}, for a loop that adds many. */
    public double[] slots(int most) {
        if (most >= weights.length) {
            weights = Arrays.copyOf(weights, most + most / 2 + 1);
        }
        return weights;
    }

    /** Reports a function of the number present, if it is wanted. */
    public void report(
            Metric metric, IntToDoubleFunction function, Scale scale, Needs needs, Map<Metric, Sample> into) {
        if (needs.wants(metric)) {
            into.put(metric, new Sample(observations(function, scale, needs.histogramFor(metric))));
        }
    }

    public void clear() {
        Arrays.fill(weights, 0);
    }

    /** Sums are taken about the first value, so that a small variance does not cancel away. */
    private Observations observations(IntToDoubleFunction function, Scale scale, @Nullable Histogram histogram) {
        double total = 0;
        double centre = 0;
        double sum = 0;
        double squares = 0;
        for (int n = 0; n < weights.length; n++) {
            if (weights[n] > 0) {
                double value = function.applyAsDouble(n);
                centre = total == 0 ? value : centre;
                total += weights[n];
                sum += weights[n] * (value - centre);
                squares += weights[n] * (value - centre) * (value - centre);
                if (histogram != null) {
                    histogram.add(value, weights[n]);
                }
            }
        }
        return new Observations(total, centre + sum / total, squares - sum * sum / total, scale, histogram, false);
    }
}
