package dev.lindley.simulator.statistics.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weights in bins of equal relative width: a value's bin is its exponent and the leading bits of its mantissa. Slot 0
 * holds the zeros, and negative values go by their size into a histogram of their own.
 */
public final class Histogram implements Serializable {
    private final int shift;
    private double[] weights = new double[1];
    /** Slot i ≥ 1 holds the bin with key base + i. */
    private int base;
    /** Null until there is one. */
    private @Nullable Histogram negatives;

    /** The weight in the slots after each, worked out when it is first needed. A histogram that is read is no longer added to. */
    private transient volatile double @Nullable [] beyond;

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
        // A negative value shares the rare branch, so the others pay nothing for it.
        if ((offset | key) < 0 || offset >= weights.length - 1) {
            if (value < 0) {
                addNegative(value, weight);
                return;
            }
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

    private void addNegative(double value, double weight) {
        if (negatives == null) {
            negatives = new Histogram(52 - shift);
        }
        negatives.add(-value, weight);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** Of at least one part. */
    static Histogram sum(List<Histogram> parts) {
        Histogram sum = new Histogram(52 - parts.get(0).shift);
        parts.forEach(sum::addAll);
        return sum;
    }

    private void addAll(Histogram other) {
        if (other.weights.length > 1) {
            cover(other.base + 1, other.base + other.weights.length - 1);
        }
        weights[0] += other.weights[0];
        int offset = other.base - base;
        for (int i = 1; i < other.weights.length; i++) {
            weights[offset + i] += other.weights[i];
        }
        if (other.negatives != null) {
            negatives = negativesOrNone();
            negatives.addAll(other.negatives);
        }
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    /** The weight above {@code x}, taking the weight within a bin to be spread evenly. */
    double above(double x) {
        if (x < 0) {
            Histogram sizes = negativesOrNone();
            return above(0) + weights[0] + sizes.weights[0] + (sizes.above(0) - sizes.above(-x));
        }
        int key = key(x);
        int slot = key - base;
        if (slot < 1 || slot >= weights.length) {
            return slot < 1 ? beyond()[0] : 0;
        }
        return beyond()[slot] + weights[slot] * (edge(key + 1) - x) / (edge(key + 1) - edge(key));
    }

    private double[] beyond() {
        double[] sums = beyond;
        if (sums == null) {
            sums = new double[weights.length];
            for (int i = weights.length - 2; i >= 0; i--) {
                sums[i] = sums[i + 1] + weights[i + 1];
            }
            beyond = sums;
        }
        return sums;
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
        sum += weights[0];
        return negatives == null || sum > weight ? 0 : -negatives.pointAbove(weight - sum);
    }

    /** The point with this weight below it, or the greatest value seen. */
    private double pointAbove(double weight) {
        double sum = weights[0];
        for (int i = 1; i < weights.length; i++) {
            if (weights[i] > 0 && sum + weights[i] > weight) {
                return edge(base + i) + (edge(base + i + 1) - edge(base + i)) * (weight - sum) / weights[i];
            }
            sum += weights[i];
        }
        return max;
    }

    /** The lower edge of the bin of {@code x}, or the least value seen. */
    double floor(double x) {
        return clamp(x < 0 ? -outerEdge(-x) : innerEdge(x));
    }

    /** The upper edge of the bin of {@code x}, or the greatest value seen. */
    double ceiling(double x) {
        return clamp(x < 0 ? -innerEdge(-x) : outerEdge(x));
    }

    /** The bin edge next to {@code x} whose last bit is set. No round number lies there, so no atom of a real model does. */
    double oddEdge(double x) {
        return Math.abs(x) > 0 ? Math.copySign(edge(key(Math.abs(x)) | 1), x) : 0;
    }

    double clamp(double x) {
        return Math.max(min, Math.min(max, x));
    }

    private Histogram negativesOrNone() {
        return negatives == null ? new Histogram(52 - shift) : negatives;
    }

    private double innerEdge(double size) {
        return size > 0 ? edge(key(size)) : 0;
    }

    private double outerEdge(double size) {
        return size > 0 ? edge(key(size) + 1) : 0;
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
