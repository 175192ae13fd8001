package dev.lindley.model;

import java.io.Serializable;

/**
 * An estimate with its standard error and a confidence interval, which need not be symmetric. Where the data say
 * nothing, the value is NaN and the interval holds all that is possible.
 */
public record Interval(double value, double standardError, double low, double high) implements Serializable {
    public static Interval exactly(double value) {
        return new Interval(value, 0, value, value);
    }

    public boolean contains(double x) {
        return low <= x && x <= high;
    }

    /** The distance from the value to the farther end. */
    public double halfWidth() {
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.max(high - value, value - low);
    }

    /** The half-width as a share of the value; zero for an interval that is a point. */
    public double precision() {
        return halfWidth() == 0 ? 0 : Double.isNaN(value) ? Double.POSITIVE_INFINITY : halfWidth() / Math.abs(value);
    }
}
