package dev.lindley.simulator;

import dev.lindley.simulator.random.Generator;
import java.io.Serializable;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/** The random numbers of an experiment. */
record Streams(Generator generator, long seed) implements Serializable {
    /** One replication's streams, by name. */
    Function<String, RandomStream> of(long replication) {
        return name -> generator.stream(seed, replication, name);
    }

    /** These streams, or others in their place if successive replications depend on each other. */
    Streams independent() {
        return generator.dependentReplications() == 1 ? this : new Streams(Generator.XOSHIRO, seed);
    }
}
