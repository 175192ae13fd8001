package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The visits of one group as they were read, in columns. NaN marks a time that the log does not give. */
final class Visits {
    private static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    double[] arrivals = new double[8];
    double[] starts = new double[8];
    double[] ends = new double[8];
    private byte[] outcomes = new byte[8];
    int size;

    void add(double arrival, double start, double end, Outcome outcome) {
        if (size == arrivals.length) {
            // Modest growth, so that ten million rows fit a small heap.
            int length = size + size / 4 + 8;
            arrivals = Arrays.copyOf(arrivals, length);
            starts = Arrays.copyOf(starts, length);
            ends = Arrays.copyOf(ends, length);
            outcomes = Arrays.copyOf(outcomes, length);
        }
        arrivals[size] = arrival;
        starts[size] = start;
        ends[size] = end;
        outcomes[size++] = (byte) OUTCOMES.indexOf(outcome);
    }

    Outcome outcome(int i) {
        return OUTCOMES.get(outcomes[i]);
    }

    void shift(int i, double by) {
        arrivals[i] += by;
        starts[i] += by;
        ends[i] += by;
    }

    /** Keeps the visits that pass, in order of arrival; ties go by start and end, so that the order of the rows cannot matter. */
    void sort(IntPredicate keep) {
        int[] order = IntStream.range(0, size).filter(keep).toArray();
        cern.colt.Sorting.mergeSort(
                order,
                0,
                order.length,
                (a, b) -> arrivals[a] != arrivals[b]
                        ? Double.compare(arrivals[a], arrivals[b])
                        : Double.compare(starts[a], starts[b]) != 0
                                ? Double.compare(starts[a], starts[b])
                                : Double.compare(ends[a], ends[b]));
        arrivals = pick(arrivals, order);
        starts = pick(starts, order);
        ends = pick(ends, order);
        byte[] picked = new byte[order.length];
        for (int i = 0; i < order.length; i++) {
            picked[i] = outcomes[order[i]];
        }
        outcomes = picked;
        size = order.length;
    }

    private static double[] pick(double[] column, int[] order) {
        double[] picked = new double[order.length];
        Arrays.setAll(picked, i -> column[order[i]]);
        return picked;
    }
}
