package dev.lindley.simulator.statistics;

import dev.lindley.model.Metric;
import dev.lindley.simulator.kernel.Kernel;
import java.util.Map;

/** Collects a quantity that holds its value between events, such as a queue's length. It starts at zero. */
public final class TimeAverage {
    private final Kernel kernel;
    private final Tally tally;
    private double value;
    private double since;

    public TimeAverage(Kernel kernel, Tally tally) {
        this.kernel = kernel;
        this.tally = tally;
    }

    public double value() {
        return value;
    }

    public void set(double newValue) {
        if (tally.isWanted() && kernel.now() > since) {
            tally.add(value, kernel.now() - since);
        }
        since = kernel.now();
        value = newValue;
    }

    public void add(double change) {
        set(value + change);
    }

    public void flush(Map<Metric, Sample> into) {
        set(value);
        tally.flush(into, false);
    }
}
