package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Interval;
import dev.lindley.simulator.statistics.Scale;

/** How far an estimate may lie from the truth for want of something that the run has not seen, beyond its noise. */
public record Allowance(double below, double above) {
    public static final Allowance NONE = new Allowance(0, 0);

    /** For a change of either sign. One that is not a number could be anything. */
    public static Allowance forShift(double shift) {
        return Double.isNaN(shift)
                ? new Allowance(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Allowance(Math.max(0, -shift), Math.max(0, shift));
    }

    public Allowance plus(Allowance other) {
        return new Allowance(below + other.below, above + other.above);
    }

    /** The larger on each side. */
    public Allowance or(Allowance other) {
        return new Allowance(Math.max(below, other.below), Math.max(above, other.above));
    }

    public double size() {
        return Math.max(below, above);
    }

    /** Cut so that it takes the value no further than it can go. */
    Allowance within(Scale scale, double value) {
        return new Allowance(
                Math.max(0, Math.min(below, value - scale.least())),
                Math.max(0, Math.min(above, scale.most() - value)));
    }

    public Interval widen(Interval interval) {
        return new Interval(
                interval.value(), interval.standardError(), interval.low() - below, interval.high() + above);
    }
}
