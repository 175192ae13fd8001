package dev.lindley.simulator.statistics.internal;

import java.io.Serializable;

/**
 * Weights in bins of equal relative width: a value's bin is its exponent and the leading bits of its mantissa. Slot 0
 * holds everything at or below zero.
 */
public final class Histogram implements Serializable {
    private final int shift;
    private double[] weights = new double[1];
    /** Slot i ≥ 1 holds the bin with key base + i. */
    private int base;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public Histogram(int bits) {
        shift = 52 - bits;
    }

    public void add(double value, double weight) {
        int key = key(value);
        // Zero waits come at random, so a mask is much cheaper here than a branch.
        int positive = -key >> 31;
        int offset = (key - base - 1) & positive;
        if (offset < 0 || offset >= weights.length - 1) {
            cover(key, key);
        }
        weights[(key - base) & positive] += weight;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    Histogram plus(Histogram other) {
        Histogram sum = new Histogram(52 - shift);
        sum.base = base;
        sum.weights = weights.clone();
        if (other.weights.length > 1) {
            sum.cover(other.base + 1, other.base + other.weights.length - 1);
        }
        sum.weights[0] += other.weights[0];
        for (int i = 1; i < other.weights.length; i++) {
            sum.weights[other.base + i - sum.base] += other.weights[i];
        }
        sum.min = Math.min(min, other.min);
        sum.max = Math.max(max, other.max);
        return sum;
    }

    /** The weight above {@code x}, taking the weight within a bin to be spread evenly. */
    double above(double x) {
        int key = key(x);
        double sum = 0;
        for (int i = weights.length - 1; i >= 1 && base + i >= key; i--) {
            sum += base + i > key ? weights[i] : weights[i] * (edge(key + 1) - x) / (edge(key + 1) - edge(key));
        }
        return sum;
    }

    /** The point with this weight above it, under the same even spread. */
    double pointBelow(double weight) {
        double sum = 0;
        for (int i = weights.length - 1; i >= 1; i--) {
            if (sum + weights[i] > weight) {
                return edge(base + i + 1) - (edge(base + i + 1) - edge(base + i)) * (weight - sum) / weights[i];
            }
            sum += weights[i];
        }
        return 0;
    }

    /** The lower edge of the bin of {@code x}, or the least value seen. */
    double floor(double x) {
        return x > 0 ? clamp(edge(key(x))) : min;
    }

    /** The upper edge of the bin of {@code x}, or the greatest value seen. */
    double ceiling(double x) {
        return clamp(x > 0 ? edge(key(x) + 1) : 0);
    }

    /** The bin edge next to {@code x} whose last bit is set. No round number lies there, so no atom of a real model does. */
    double oddEdge(double x) {
        return x > 0 ? edge(key(x) | 1) : 0;
    }

    double clamp(double x) {
        return Math.max(min, Math.min(max, x));
    }

    private int key(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> shift);
    }

    private double edge(int key) {
        return Double.longBitsToDouble((long) key << shift);
    }

    /** Grows by eight octaves at a time to hold the keys from {@code least} to {@code most}. */
    private void cover(int least, int most) {
        if (most <= 0) {
            return;
        }
        int chunk = 8 << (52 - shift);
        boolean empty = weights.length == 1;
        int first = Math.min(empty ? least : base + 1, least) & -chunk;
        int last = Math.max(empty ? most : base + weights.length - 1, most) | (chunk - 1);
        if (last - first + 2 != weights.length) {
            double[] grown = new double[last - first + 2];
            grown[0] = weights[0];
            if (!empty) {
                System.arraycopy(weights, 1, grown, base + 2 - first, weights.length - 1);
            }
            weights = grown;
            base = first - 1;
        }
    }
}
