package dev.lindley.simulator.statistics.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weights in bins of equal relative width: a value's bin is its exponent and the leading bits of its mantissa. Negative values
 * go by their size into a histogram of their own.
 */
public final class Histogram implements Serializable {
    private final int bits;

    /** Row 0 has one bin, for the zeros. Row r ≥ 1 has the bins of the octave with the exponent base + r. */
    private double[][] rows = {new double[1]};

    private int base;

    /** Null until there is one. */
    private @Nullable Histogram negatives;

    /** The weight in the rows after each, worked out when it is first needed. A histogram that is read is no longer added to. */
    private transient volatile double @Nullable [] beyond;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** With 2^bits bins in each octave. */
    public Histogram(int bits) {
        this.bits = bits;
    }

    public void add(double value, double weight) {
        int key = key(value);
        // Zero waits come at random, so a mask is much cheaper here than a branch.
        int positive = -key >> 31;
        int offset = (exponent(key) - base - 1) & positive;
        // A negative value shares the rare branch, so the others pay nothing for it.
        if ((offset | key) < 0 || offset >= rows.length - 1) {
            if (value < 0) {
                addNegative(value, weight);
                return;
            }
            if (key > 0) {
                cover(exponent(key), exponent(key));
            }
        }
        rows[(exponent(key) - base) & positive][bin(key) & positive] += weight;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    private void addNegative(double value, double weight) {
        negatives = negativesOrNone();
        negatives.add(-value, weight);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** Of at least one part. */
    static Histogram sum(List<Histogram> parts) {
        Histogram sum = new Histogram(parts.get(0).bits);
        parts.forEach(sum::addAll);
        return sum;
    }

    private void addAll(Histogram other) {
        if (other.rows.length > 1) {
            cover(other.base + 1, other.base + other.rows.length - 1);
        }
        for (int row = 0; row < other.rows.length; row++) {
            double[] from = other.rows[row];
            double[] into = rows[row == 0 ? 0 : row + other.base - base];
            for (int bin = 0; bin < from.length; bin++) {
                into[bin] += from[bin];
            }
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
            return above(0) + zeros() + sizes.zeros() + (sizes.above(0) - sizes.above(-x));
        }
        int key = key(x);
        if (key < firstKey() || key > lastKey()) {
            return key < firstKey() ? beyond()[0] : 0;
        }
        int row = exponent(key) - base;
        return addDownTo(bin(key) + 1, rows[row], beyond()[row])
                + weight(key) * (edge(key + 1) - x) / (edge(key + 1) - edge(key));
    }

    private double[] beyond() {
        double[] sums = beyond;
        if (sums == null) {
            sums = new double[rows.length];
            for (int row = rows.length - 1; row > 0; row--) {
                sums[row - 1] = addDownTo(0, rows[row], sums[row]);
            }
            beyond = sums;
        }
        return sums;
    }

    /** Adds a row's weights to a sum. Every sum runs from the top, so that they all round alike. */
    private static double addDownTo(int lowestBin, double[] row, double sum) {
        for (int bin = row.length - 1; bin >= lowestBin; bin--) {
            sum += row[bin];
        }
        return sum;
    }

    /** The point with this weight above it, under the same even spread. */
    double pointBelow(double weight) {
        double sum = 0;
        for (int key = lastKey(); key >= firstKey(); key--) {
            if (sum + weight(key) > weight) {
                return edge(key + 1) - (edge(key + 1) - edge(key)) * (weight - sum) / weight(key);
            }
            sum += weight(key);
        }
        sum += zeros();
        return negatives == null || sum > weight ? 0 : -negatives.pointAbove(weight - sum);
    }

    /** The point with this weight below it, or the greatest value seen. */
    private double pointAbove(double weight) {
        double sum = zeros();
        for (int key = firstKey(); key <= lastKey(); key++) {
            if (weight(key) > 0 && sum + weight(key) > weight) {
                return edge(key) + (edge(key + 1) - edge(key)) * (weight - sum) / weight(key);
            }
            sum += weight(key);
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
        return negatives == null ? new Histogram(bits) : negatives;
    }

    private double innerEdge(double size) {
        return size > 0 ? edge(key(size)) : 0;
    }

    private double outerEdge(double size) {
        return size > 0 ? edge(key(size) + 1) : 0;
    }

    private int key(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> (52 - bits));
    }

    private double edge(int key) {
        return Double.longBitsToDouble((long) key << (52 - bits));
    }

    private int exponent(int key) {
        return key >> bits;
    }

    private int bin(int key) {
        return key & ((1 << bits) - 1);
    }

    private int firstKey() {
        return (base + 1) << bits;
    }

    private int lastKey() {
        return ((base + rows.length) << bits) - 1;
    }

    private double weight(int key) {
        return rows[exponent(key) - base][bin(key)];
    }

    private double zeros() {
        return rows[0][0];
    }

    /** Makes rows for the exponents from {@code least} to {@code most}, and for any between those and the ones that it has. */
    private void cover(int least, int most) {
        boolean empty = rows.length == 1;
        int newBase = empty ? least - 1 : Math.min(base, least - 1);
        int last = empty ? most : Math.max(base + rows.length - 1, most);
        double[][] grown = new double[last - newBase + 1][];
        grown[0] = rows[0];
        for (int row = 1; row < grown.length; row++) {
            int old = row + newBase - base;
            grown[row] = old >= 1 && old < rows.length ? rows[old] : new double[1 << bits];
        }
        rows = grown;
        base = newBase;
    }
}
