package dev.lindley.simulator.internal.draws;

import dev.lindley.simulator.kernel.Kernel;

/** A number that is linear in the time between events. Its parts are added as they come and go, so it is cheap to read. */
public final class Ramp {
    private final Kernel kernel;

    /** Apart from the intercept, which is as large as the clock's reading and would round a little off each amount. */
    private double amounts;

    private double intercept;
    private double slope;

    /** It starts at zero. */
    public Ramp(Kernel kernel) {
        this.kernel = kernel;
    }

    public double value() {
        return intercept + slope * kernel.now() + amounts;
    }

    public void add(double amount) {
        amounts += amount;
    }

    /** Adds rate × (zeroAt − now), such as the work left in a service. The opposite rate takes it out again. */
    public void addFalling(double rate, double zeroAt) {
        intercept += rate * zeroAt;
        slope -= rate;
    }
}
