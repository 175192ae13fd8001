package dev.lindley.simulator;

import java.io.Serializable;
import java.util.List;

/**
 * The start of each replication that is not measured.
 *
 * @param automatic whether pilot runs chose it
 * @param settled false if the pilot runs ended before the model had settled, so that no interval can be trusted
 * @param correlation the integrated autocorrelation time in customers: about how many make one independent observation
 * @param meanGap the time per arriving customer
 * @param curve the pilot runs' average of the slowest quantity, block by block
 * @param block the customers in each block of the curve
 */
public record Warmup(
        long customers,
        boolean automatic,
        boolean settled,
        double correlation,
        double meanGap,
        List<Double> curve,
        long block)
        implements Serializable {
    /** The fewest customers, in all replications together, from which intervals can be trusted. */
    public long shortestRun() {
        return (long) (100 * correlation);
    }

    static Warmup given(long customers) {
        return new Warmup(customers, false, true, 0, 0, List.of(), 0);
    }

    Warmup unsettled() {
        return new Warmup(customers, automatic, false, correlation, meanGap, curve, block);
    }

    Warmup withCustomers(long given) {
        return new Warmup(given, false, settled, correlation, meanGap, curve, block);
    }
}
