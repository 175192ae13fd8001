package dev.lindley.simulator.random;

import java.io.Serializable;
import umontreal.ssj.rng.RandomStream;

/** Makes the stream for one source of randomness in one replication. Any SSJ stream plugs in here. */
@FunctionalInterface
public interface Generator extends Serializable {
    /** xoshiro256++ with ziggurat sampling: the fastest, and the default. */
    Generator XOSHIRO = (seed, replication, name) -> new XoshiroStream(Seeds.of(seed, replication, name, 4));

    /** SSJ's MRG32k3a, sampled by inversion. */
    Generator MRG32K3A = (seed, replication, name) -> Seeds.mrg32k3a(Seeds.of(seed, replication, name, 6));

    /** Pairs of replications, the second of which sees 1 − u where the first saw u. */
    static Generator antithetic() {
        return new Antithetic();
    }

    /**
     * Randomised quasi-Monte Carlo, for short finite horizons. Each run of 2^{@code log2Points} replications takes its
     * first gaps and service times from one scrambled Sobol' net.
     */
    static Generator sobol(int log2Points) {
        return new Sobol(log2Points);
    }

    /** A stream that depends on the three arguments alone. */
    RandomStream stream(long seed, long replication, String name);

    /** How many successive replications depend on each other, and so count as one observation. */
    default int dependentReplications() {
        return 1;
    }
}
