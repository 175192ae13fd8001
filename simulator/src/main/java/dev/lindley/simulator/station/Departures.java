package dev.lindley.simulator.station;

import java.util.Arrays;

/** The departures that a recursion has computed and the clock has not yet reached, and the path of the number present. */
final class Departures {
    /** Times as bits, which compare alike and allow loops without branches. */
    private long[] pending = new long[16];

    private long[] due = new long[16];
    private long[] sorted = new long[16];
    private int[] buckets = new int[0];
    private int size;
    private int dueCount;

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

    /** Adds a block's departures and sets aside those due by {@code now}. Returns how many they are. */
    int advance(Block block, double now, boolean inOrder, boolean keepDue) {
        int total = size + block.to - block.from;
        if (total >= pending.length) {
            pending = Arrays.copyOf(pending, 2 * total);
            due = new long[2 * total];
            sorted = new long[2 * total];
        }
        int first = block.from;
        if (inOrder && !keepDue) {
            for (first = block.to; first > block.from && block.ends[first - 1] >= now; ) {
                first--;
            }
        }
        int all = size;
        for (int i = first; i < block.to; i++) {
            // Even a service of no length ends after its own arrival.
            pending[all++] = Double.doubleToRawLongBits(block.ends[i]) + (block.ends[i] == block.arrivals[i] ? 1 : 0);
        }
        long limit = Double.doubleToRawLongBits(now);
        int kept = 0;
        for (int i = 0; i < all; i++) {
            long time = pending[i];
            due[i - kept] = time;
            pending[kept] = time;
            kept += (int) ((limit - time) >>> 63);
        }
        size = kept;
        dueCount = all - kept;
        return total - kept;
    }

    /** Merges the block's arrivals with the departures that are due, and records how long each number was present. */
    void trace(Block block, double now, boolean inOrder, StationStatistics statistics) {
        long[] leaving = inOrder ? due : sortDue(statistics.since, now);
        leaving[dueCount] = Long.MAX_VALUE;
        int present = statistics.present;
        double[] time = statistics.time.slots(present + block.to - block.from);
        double[] found = statistics.found.slots(present + block.to - block.from);
        long[] coming = inOrder || leaving == due ? sorted : due;
        int count = block.to - block.from;
        for (int i = 0; i < count; i++) {
            coming[i] = Double.doubleToRawLongBits(block.arrivals[block.from + i]);
        }
        double since = statistics.since;
        int j = 0;
        for (int i = 0; i < count; ) {
            long lead = coming[i] - leaving[j];
            long arriving = lead >> 63;
            double next = Double.longBitsToDouble(leaving[j] + (lead & arriving));
            time[present] += next - since;
            found[present] += Double.longBitsToDouble(arriving & 0x3FF0_0000_0000_0000L);
            since = next;
            present -= 2 * (int) arriving + 1;
            i -= (int) arriving;
            j += (int) arriving + 1;
        }
        statistics.present = present;
        statistics.since = since;
        for (; j < dueCount; j++) {
            statistics.change(Double.longBitsToDouble(leaving[j]), -1);
        }
        statistics.change(now, 0);
    }

    /** Departures spread about evenly over the block, so a counting sort by time leaves insertion very little to do. */
    private long[] sortDue(double from, double until) {
        int count = 4 * dueCount + 1;
        if (buckets.length <= count) {
            buckets = new int[2 * count];
        }
        Arrays.fill(buckets, 0, count + 1, 0);
        double scale = until > from ? (count - 1) / (until - from) : 0;
        for (int i = 0; i < dueCount; i++) {
            buckets[(int) ((Double.longBitsToDouble(due[i]) - from) * scale) + 1]++;
        }
        for (int b = 1, sum = 0; b <= count; b++) {
            sum += buckets[b];
            buckets[b] = sum;
        }
        for (int i = 0; i < dueCount; i++) {
            sorted[buckets[(int) ((Double.longBitsToDouble(due[i]) - from) * scale)]++] = due[i];
        }
        long moves = 0;
        for (int i = 1; i < dueCount && moves < 8L * count; i++) {
            long time = sorted[i];
            if (sorted[i - 1] > time) {
                int hole = i;
                for (; hole > 0 && sorted[hole - 1] > time; hole--) {
                    sorted[hole] = sorted[hole - 1];
                }
                sorted[hole] = time;
                moves += i - hole;
            }
        }
        if (moves >= 8L * count) {
            Arrays.sort(sorted, 0, dueCount);
        }
        return sorted;
    }
}
