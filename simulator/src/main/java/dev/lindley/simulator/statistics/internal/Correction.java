package dev.lindley.simulator.statistics.internal;

import dev.lindley.simulator.statistics.Jackknife;
import java.util.Optional;

/** Control variates for the groups of one run. */
@FunctionalInterface
public interface Correction {
    Correction NONE = estimand -> Optional.empty();

    /** A statistic with expectation zero that follows the estimand's error, if one is known. */
    Optional<Jackknife> errorOf(Estimand estimand);
}
