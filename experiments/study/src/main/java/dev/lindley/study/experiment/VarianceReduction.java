package dev.lindley.study.experiment;

import dev.lindley.simulator.Simulation;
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
    QUASI,
    /** Control variates made of each draw and the state before it; see {@link Simulation#martingaleControls}. */
    MARTINGALE,
    /** Martingale controls with a precision and in a selection, and otherwise none. */
    AUTO;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it pairs replications up or fits to them, so that it takes more of them. */
    public boolean usesUpReplications() {
        return this == CONTROL || generator().isPresent();
    }

    /** The generator that it puts in place of the plan's. */
    Optional<Generator> generator() {
        return switch (this) {
            case NONE, CONTROL, MARTINGALE, AUTO -> Optional.empty();
            case ANTITHETIC -> Optional.of(Generator.antithetic());
            case QUASI -> Optional.of(Generator.sobol(8));
        };
    }
}
