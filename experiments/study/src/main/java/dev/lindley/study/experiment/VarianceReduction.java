package dev.lindley.study.experiment;

import dev.lindley.simulator.random.Generator;
import java.util.Locale;
import java.util.Optional;

/** Ways to get narrower intervals from the same number of customers. */
public enum VarianceReduction {
    NONE,
    /** Replications in pairs with mirrored random numbers. */
    ANTITHETIC,
    /** Corrects each estimate by how far the run's own arrival rates and service times fell from their known means. */
    CONTROL,
    /** Randomised quasi-Monte Carlo in sets of 256 replications, for short finite horizons. */
    QUASI;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The generator that it puts in place of the plan's. */
    Optional<Generator> generator() {
        return switch (this) {
            case NONE, CONTROL -> Optional.empty();
            case ANTITHETIC -> Optional.of(Generator.antithetic());
            case QUASI -> Optional.of(Generator.sobol(8));
        };
    }
}
