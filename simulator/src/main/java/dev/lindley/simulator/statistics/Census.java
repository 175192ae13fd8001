package dev.lindley.simulator.statistics;

import dev.lindley.model.Metric;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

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
            Tally tally = new Tally(metric, needs, scale);
            for (int n = 0; n < weights.length; n++) {
                if (weights[n] > 0) {
                    tally.add(function.applyAsDouble(n), weights[n]);
                }
            }
            tally.flush(into, false);
        }
    }

    public void clear() {
        Arrays.fill(weights, 0);
    }
}
