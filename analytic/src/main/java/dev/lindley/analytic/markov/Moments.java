package dev.lindley.analytic.markov;

/** A mean and a standard deviation. One that does not exist is infinite. */
public record Moments(double mean, double sd) {
    /** From E[X] and E[X²]. */
    public static Moments raw(double first, double second) {
        if (first == Double.POSITIVE_INFINITY) {
            return new Moments(first, Double.POSITIVE_INFINITY);
        }
        return new Moments(first, Math.sqrt(Math.max(0, second - first * first)));
    }

    public double variance() {
        return sd * sd;
    }

    /** E[X²]. */
    public double second() {
        return variance() + mean * mean;
    }

    /** The moments of the sum with an independent quantity. */
    public Moments plus(Moments other) {
        return new Moments(mean + other.mean, Math.hypot(sd, other.sd));
    }
}
