package dev.lindley.simulator.random;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Law;
import umontreal.ssj.rng.RandomStream;

/** Draws durations from one stream. */
@FunctionalInterface
public interface Sampler {
    double next();

    /** Draws {@code count} values: the same ones that {@link #next()} would give. */
    default void fill(double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = next();
        }
    }

    static Sampler of(Law law, RandomStream stream) {
        return LawSamplers.of(law, stream);
    }

    /** The successive gaps of an arrival process; an overflow has none that could be drawn alone. */
    static Sampler gaps(Arrivals arrivals, RandomStream stream) {
        return GapSamplers.of(arrivals, stream);
    }

    /** Batch sizes, as whole numbers. */
    static Sampler sizes(Batch batch, RandomStream stream) {
        return BatchSamplers.of(batch, stream);
    }
}
