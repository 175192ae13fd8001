package dev.lindley.simulator.random;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;

/** Derives a stream's state from its identity, so that it does not depend on the order in which streams are made. */
final class Seeds {
    private Seeds() {}

    static long[] of(long seed, long replication, String name, int words) {
        long key = mix(mix(seed) + replication);
        for (int i = 0; i < name.length(); i++) {
            key = mix(key + name.charAt(i));
        }
        SplitMix64 expander = new SplitMix64(key);
        long[] state = new long[words];
        Arrays.setAll(state, i -> expander.nextLong());
        return state;
    }

    /** Synchronised because SSJ's constructor advances a static seed. */
    static synchronized RandomStream mrg32k3a(long[] state) {
        long smallerModulus = 4_294_944_443L;
        MRG32k3a stream = new MRG32k3a();
        stream.setSeed(Arrays.stream(state)
                .map(word -> 1 + Math.floorMod(word, smallerModulus - 1))
                .toArray());
        return stream;
    }

    private static long mix(long key) {
        return new SplitMix64(key).nextLong();
    }
}
