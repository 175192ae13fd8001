package dev.lindley.simulator.run.internal;

import dev.lindley.simulator.statistics.internal.Summary;

/** One replication as the output analysis drives it. Models have no need of this. */
public interface Engine {

    /** Runs until {@code customers} have arrived in all, or to {@code time}, whichever comes first. */
    void advance(long customers, double time);

    long customers();

    double now();

    /** Forgets what was observed, and measures the customers who arrive from here on. */
    void startMeasuring();

    /** What was observed since the last call. */
    Summary flush();

    /**
     * Measures no more arrivals, runs on until those measured have left, and returns what was observed of them meanwhile.
     *
     * @param keepArriving whether unmeasured customers still come, as they must where they can affect earlier ones
     */
    Summary drain(boolean keepArriving);
}
