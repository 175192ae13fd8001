package dev.lindley.simulator.internal.recursion;

import java.util.Arrays;

/**
 * Sorts times, given as their bits, that spread about evenly over a known span. A counting sort by time leaves
 * insertion very little to do; where the times cluster instead, the library's sort takes over.
 */
final class NearlyEvenSort {
    private static final int BUCKETS_PER_TIME = 4;
    private static final long MOST_MOVES_PER_BUCKET = 8;

    private int[] starts = new int[0];

    /** Sorts the first {@code count} times, which lie between {@code from} and {@code until}, into another array. */
    void sort(long[] times, int count, double from, double until, long[] into) {
        int buckets = BUCKETS_PER_TIME * count + 1;
        distribute(times, count, from, until > from ? (buckets - 1) / (until - from) : 0, buckets, into);
        if (!insertionSort(into, count, MOST_MOVES_PER_BUCKET * buckets)) {
            Arrays.sort(into, 0, count);
        }
    }

    private void distribute(long[] times, int count, double from, double scale, int buckets, long[] into) {
        if (starts.length <= buckets) {
            starts = new int[2 * buckets];
        }
        Arrays.fill(starts, 0, buckets + 1, 0);
        for (int i = 0; i < count; i++) {
            starts[(int) ((Double.longBitsToDouble(times[i]) - from) * scale) + 1]++;
        }
        for (int b = 1, sum = 0; b <= buckets; b++) {
            sum += starts[b];
            starts[b] = sum;
        }
        for (int i = 0; i < count; i++) {
            into[starts[(int) ((Double.longBitsToDouble(times[i]) - from) * scale)]++] = times[i];
        }
    }

    /** Returns false if it gave up. */
    private static boolean insertionSort(long[] times, int count, long mostMoves) {
        long moves = 0;
        for (int i = 1; i < count && moves < mostMoves; i++) {
            long time = times[i];
            if (times[i - 1] > time) {
                int hole = i;
                for (; hole > 0 && times[hole - 1] > time; hole--) {
                    times[hole] = times[hole - 1];
                }
                times[hole] = time;
                moves += i - hole;
            }
        }
        return moves < mostMoves;
    }
}
