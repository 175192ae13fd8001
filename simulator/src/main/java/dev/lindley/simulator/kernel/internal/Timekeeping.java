package dev.lindley.simulator.kernel.internal;

/** How a clock deals with rounding. */
public enum Timekeeping {
    /** Plain sums, for a model in which no two chains of events can meet at one instant. */
    PLAIN(0),

    /**
     * Each time carries the rounding error of the sums that led to it. It is then off only by the error of the
     * durations themselves, a few parts in 2^53 however many they are, and times that agree to a part in 2^48 are one
     * instant. So 0.1 + 0.2 meets 0.3 in any unit, and at any point of a run.
     */
    COMPENSATED(0x1p-48);

    private final double tolerance;

    Timekeeping(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The relative difference up to which two times are one instant. */
    public double tolerance() {
        return tolerance;
    }

    /** About the shortest duration that the clock can tell from none when it reads {@code time}. */
    public double resolutionAt(double time) {
        return Math.max(tolerance * time, Math.ulp(time));
    }
}
