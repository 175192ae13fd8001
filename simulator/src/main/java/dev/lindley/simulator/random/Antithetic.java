package dev.lindley.simulator.random;

import umontreal.ssj.rng.AntitheticStream;
import umontreal.ssj.rng.RandomStream;

/** See {@link Generator#antithetic()}. */
record Antithetic() implements Generator {
    @Override
    public RandomStream stream(long seed, long replication, String name) {
        RandomStream shared = new PrefixedStream(new double[0], XOSHIRO.stream(seed, replication >> 1, name));
        return (replication & 1) == 0 ? shared : new AntitheticStream(shared);
    }

    @Override
    public int dependentReplications() {
        return 2;
    }
}
