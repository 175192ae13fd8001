package dev.lindley.simulator.internal.recursion;

import dev.lindley.simulator.internal.measures.NumberPresent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The departures that the recursion has computed and the clock has not yet reached. Times are kept as their bits, which
 * compare alike and allow loops without branches.
 */
final class PendingDepartures {
    private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

    /** Whether customers leave in order of arrival, as they do from a single server. */
    private final boolean inOrder;

    private final NearlyEvenSort sort = new NearlyEvenSort();
    private long[] pending = new long[16];
    private long[] due = new long[16];
    private long[] scratch = new long[16];
    private int size;
    private int dueCount;

    PendingDepartures(boolean inOrder) {
        this.inOrder = inOrder;
    }

    int size() {
        return size;
    }

    /** The time that those present will still stay after {@code now}. */
    double remaining(double now) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Double.longBitsToDouble(pending[i]) - now;
        }
        return sum;
    }

    /**
     * Adds a block's departures, and takes out all that are due by {@code now}. Returns how many those are.
     *
     * @param path where to record how the number present moved meanwhile, if that is needed
     */
    int advance(CustomerBlock block, double now, @Nullable NumberPresent path) {
        int total = size + block.count();
        if (total >= pending.length) {
            pending = Arrays.copyOf(pending, 2 * total);
            due = new long[2 * total];
            scratch = new long[2 * total];
        }
        add(block, inOrder && path == null ? firstToOutlast(block, now) : block.from);
        setAsideDue(now);
        if (path != null) {
            record(block, now, path);
        }
        return total - size;
    }

    private static int firstToOutlast(CustomerBlock block, double now) {
        int first = block.to;
        while (first > block.from && block.ends[first - 1] > now) {
            first--;
        }
        return first;
    }

    /** A customer who leaves as it comes is never counted as present, so it cannot leave before its own arrival. */
    private void add(CustomerBlock block, int first) {
        int count = size;
        for (int i = first; i < block.to; i++) {
            pending[count] = Double.doubleToRawLongBits(block.ends[i]);
            count += block.lingers(i);
        }
        size = count;
    }

    private void setAsideDue(double now) {
        long limit = Double.doubleToRawLongBits(now);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long time = pending[i];
            due[i - kept] = time;
            pending[kept] = time;
            kept += (int) ((limit - time) >>> 63);
        }
        dueCount = size - kept;
        size = kept;
    }

    private void record(CustomerBlock block, double now, NumberPresent path) {
        if (!inOrder) {
            long[] sorted = scratch;
            sort.sort(due, dueCount, path.since(), now, sorted);
            scratch = due;
            due = sorted;
        }
        for (int j = merge(block, path); j < dueCount; j++) {
            path.change(Double.longBitsToDouble(due[j]), -1);
        }
        path.change(now, 0);
    }

    /** Records the path up to the last arrival, a departure first where they tie. Returns the departures it has used. */
    private int merge(CustomerBlock block, NumberPresent path) {
        int count = block.count();
        // An arrival's bits, with the sign set if it does not add to the number present.
        long[] coming = scratch;
        for (int i = 0; i < count; i++) {
            coming[i] = Double.doubleToRawLongBits(block.arrivals[block.from + i])
                    | ((block.lingers(block.from + i) - 1L) << 63);
        }
        long[] leaving = due;
        leaving[dueCount] = Long.MAX_VALUE;
        int present = path.value();
        double since = path.since();
        double[] time = path.timeSlots(present + count);
        double[] found = path.foundSlots(present + count);
        int j = 0;
        for (int i = 0; i < count; ) {
            long lead = (coming[i] & Long.MAX_VALUE) - leaving[j];
            // All ones if the arrival is next, and zero if the departure is.
            long arriving = lead >> 63;
            double next = Double.longBitsToDouble(leaving[j] + (lead & arriving));
            time[present] += next - since;
            found[present] += Double.longBitsToDouble(arriving & BITS_OF_ONE);
            since = next;
            present += (int) (arriving & (2 + (coming[i] >> 63))) - 1;
            i -= (int) arriving;
            j += (int) arriving + 1;
        }
        path.skipTo(since, present);
        return j;
    }
}
