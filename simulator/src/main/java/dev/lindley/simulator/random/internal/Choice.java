package dev.lindley.simulator.random.internal;

import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.internal.draws.Tap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Picks an index with probability proportional to its weight, by inversion. */
public final class Choice {
    private final double[] cumulative;
    private final @Nullable Recorder recorder;

    public Choice(double... weights) {
        this(weights, null);
    }

    private Choice(double[] weights, @Nullable Recorder recorder) {
        this.recorder = recorder;
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public static Choice of(List<Double> weights) {
        return new Choice(unboxed(weights));
    }

    /** A choice whose picks are recorded, as a part of the tap's stream. */
    public static Choice of(List<Double> weights, Tap tap, String part) {
        return new Choice(unboxed(weights), tap.choice(part, Origin.Role.CHOICE, 0, weights));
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
        if (recorder != null) {
            recorder.record(low);
        }
        return low;
    }

    private static double[] unboxed(List<Double> weights) {
        return weights.stream().mapToDouble(weight -> weight).toArray();
    }
}
