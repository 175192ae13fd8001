package dev.lindley.simulator.random;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Law;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Phases;
import java.util.function.Consumer;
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
        return gaps(arrivals, stream, Tap.NONE, phases -> {});
    }

    /** The same gaps, recorded, of a process that hands over any phases. It names internal types, so it is not API. */
    static Sampler gaps(Arrivals arrivals, RandomStream stream, Tap tap, Consumer<Phases> phases) {
        return GapSamplers.of(arrivals, stream, tap, phases);
    }

    /** Batch sizes, as whole numbers. */
    static Sampler sizes(Batch batch, RandomStream stream) {
        return sizes(batch, stream, Tap.NONE);
    }

    /** The same sizes, recorded. It names an internal type, so it is not API. */
    static Sampler sizes(Batch batch, RandomStream stream, Tap tap) {
        return BatchSamplers.of(batch, stream, tap);
    }
}
