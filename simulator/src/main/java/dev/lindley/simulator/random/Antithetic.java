package dev.lindley.simulator.random;

import umontreal.ssj.rng.AntitheticStream;
import umontreal.ssj.rng.RandomStream;

/** See {@link Generator#antithetic()}. */
record Antithetic() implements Generator {
    @Override
    public RandomStream stream(long seed, long replication, String name) {
        RandomStream shared = XOSHIRO.stream(seed, replication >> 1, name);
        // The wrapper forces inversion. It also draws whole numbers itself, since SSJ's mirror shifts them out of their
        // range unless that begins at 0.
        return new PrefixedStream(new double[0], (replication & 1) == 0 ? shared : new AntitheticStream(shared));
    }

    @Override
    public int dependentReplications() {
        return 2;
    }
}
