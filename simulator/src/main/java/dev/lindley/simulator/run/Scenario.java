package dev.lindley.simulator.run;

import java.io.Serializable;

/** A model written as events. It gets warm-up, replications, intervals and verdicts like a built-in one. */
@FunctionalInterface
public interface Scenario extends Serializable {
    /**
     * Sets up one replication: makes its state, names its statistics and schedules its first events. Replications run on
     * several threads at once, so keep all state in objects made here, and draw only from the run's streams.
     */
    void build(Run run);
}
