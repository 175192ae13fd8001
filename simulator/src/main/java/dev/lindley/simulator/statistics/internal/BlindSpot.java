package dev.lindley.simulator.statistics.internal;

import java.util.Optional;

/** Something that the model is known to do, and of which a run may have seen too little. */
public interface BlindSpot {
    /** What it could do to a statistic of these observations, of which there are some. */
    Allowance on(Estimand estimand, Observations observed);

    /** What was not seen, as the first half of a sentence; empty if it is nothing that a user would call a gap. */
    Optional<String> reason(Estimand estimand);
}
