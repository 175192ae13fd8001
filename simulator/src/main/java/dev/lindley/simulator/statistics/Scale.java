package dev.lindley.simulator.statistics;

import java.io.Serializable;

/**
 * What is known of a quantity before it is observed.
 *
 * @param unit about what one customer adds to it, which bounds it when no event was seen; zero if it cannot vary
 */
public record Scale(double unit, double least, double most) implements Serializable {
    public static final Scale SHARE = new Scale(1, 0, 1);
    public static final Scale COUNT = amount(1);
    /** A user's quantity, of any sign. */
    public static final Scale UNKNOWN = new Scale(1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Scale amount(double unit) {
        return new Scale(unit, 0, Double.POSITIVE_INFINITY);
    }

    /** This scale, or that of a constant where the model's structure rules out any variation. */
    public Scale onlyIf(boolean canVary) {
        return canVary ? this : new Scale(0, least, most);
    }
}
