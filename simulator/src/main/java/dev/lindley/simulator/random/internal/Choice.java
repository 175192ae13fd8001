package dev.lindley.simulator.random.internal;

import java.util.List;
import umontreal.ssj.rng.RandomStream;

/** Picks an index with probability proportional to its weight, by inversion. */
public final class Choice {
    private final double[] cumulative;

    public Choice(double... weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public static Choice of(List<Double> weights) {
        return new Choice(weights.stream().mapToDouble(w -> w).toArray());
    }

    public double total() {
        return cumulative[cumulative.length - 1];
    }

    public int next(RandomStream stream) {
        int low = 0;
        int high = cumulative.length - 1;
        double target = high == 0 ? 0 : stream.nextDouble() * total();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
