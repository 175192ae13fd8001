package dev.lindley.simulator.internal.draws;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The number of draws and the sums of their {@link Terms}, for each state in which they were made. Any function of the
 * state can then weigh them afterwards, at no cost to the run.
 *
 * <p>A state is a number of either sign. The whole ones up to 15 have a slot each, and beyond them a slot spans about a
 * tenth of its value.
 */
public final class StateSums implements Serializable {
    static final StateSums EMPTY = new StateSums(0, new double[0]);

    /** A slot holds the count, then the terms. */
    static final int WIDTH = 1 + Terms.COUNT;

    private static final int SHIFT = 49;
    private static final long ONE = Double.doubleToRawLongBits(1) >> SHIFT;

    /** The slots run from minus this to this, which reaches states of a million. */
    static final int LAST_SLOT = 160;

    private final int first;
    private final double[] sums;

    private StateSums(int first, double[] sums) {
        this.first = first;
        this.sums = sums;
    }

    /** The used part of an array with all slots. */
    static StateSums of(double[] all) {
        int from = 0;
        int to = all.length;
        while (from < to && all[from] == 0) {
            from += WIDTH;
        }
        while (from < to && all[to - WIDTH] == 0) {
            to -= WIDTH;
        }
        return new StateSums(from / WIDTH - LAST_SLOT, Arrays.copyOfRange(all, from, to));
    }

    /** From 0. Its distance from the middle is the exponent and three leading bits of 1 + |state|, on the state's side. */
    static int slotOf(double state) {
        int size = (int) Math.min(LAST_SLOT, (Double.doubleToRawLongBits(1 + Math.abs(state)) >> SHIFT) - ONE);
        int negative = (int) (Double.doubleToRawLongBits(state) >> 63);
        return LAST_SLOT + (size ^ negative) - negative;
    }

    public int slots() {
        return sums.length / WIDTH;
    }

    /** The state nearest to zero in the i-th slot. The slots are in rising order. */
    public double state(int i) {
        return stateOf(first + i);
    }

    /** A function's value in every slot that there can be, for {@link #weigh}. */
    public static double[] tabulate(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(-LAST_SLOT, LAST_SLOT)
                .mapToDouble(StateSums::stateOf)
                .map(function)
                .toArray();
    }

    /** The sum of a value for each slot, times a {@linkplain #tabulate tabulated} function of the slot's state. */
    public double weigh(double[] bySlot, double[] table) {
        double sum = 0;
        for (int i = 0; i < bySlot.length; i++) {
            sum += table[LAST_SLOT + first + i] * bySlot[i];
        }
        return sum;
    }

    public double count(int i) {
        return sums[i * WIDTH];
    }

    public double sum(int i, int term) {
        return sums[i * WIDTH + 1 + term];
    }

    public StateSums plus(StateSums other) {
        if (slots() == 0 || other.slots() == 0) {
            return slots() == 0 ? other : this;
        }
        int from = Math.min(first, other.first);
        double[] both = new double[(Math.max(first + slots(), other.first + other.slots()) - from) * WIDTH];
        System.arraycopy(sums, 0, both, (first - from) * WIDTH, sums.length);
        int offset = (other.first - from) * WIDTH;
        for (int i = 0; i < other.sums.length; i++) {
            both[offset + i] += other.sums[i];
        }
        return new StateSums(from, both);
    }

    private static double stateOf(int signedSlot) {
        return Math.copySign(Double.longBitsToDouble((Math.abs(signedSlot) + ONE) << SHIFT) - 1, signedSlot);
    }
}
