package dev.lindley.study.log;

import cern.colt.Sorting;
import dev.lindley.model.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The visits of one group as they were read, in columns. NaN marks a time that the log does not give. */
final class Visits {
    private static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    private double[] arrivals = new double[8];
    private double[] starts = new double[8];
    private double[] ends = new double[8];
    private byte[] outcomes = new byte[8];
    private int size;

    /** Adds a visit whose times count from {@code origin}. */
    void add(Visit visit, double origin) {
        if (size == arrivals.length) {
            // Modest growth, so that ten million rows fit a small heap.
            int length = size + size / 4 + 8;
            arrivals = Arrays.copyOf(arrivals, length);
            starts = Arrays.copyOf(starts, length);
            ends = Arrays.copyOf(ends, length);
            outcomes = Arrays.copyOf(outcomes, length);
        }
        arrivals[size] = origin + visit.arrival();
        starts[size] = origin + visit.start();
        ends[size] = origin + visit.end();
        outcomes[size++] = (byte) OUTCOMES.indexOf(visit.outcome());
    }

    int size() {
        return size;
    }

    DoubleStream arrivals() {
        return Arrays.stream(arrivals, 0, size);
    }

    double arrival(int i) {
        return arrivals[i];
    }

    /** The time from the arrival before. */
    double gap(int i) {
        return arrivals[i] - arrivals[i - 1];
    }

    double start(int i) {
        return starts[i];
    }

    double end(int i) {
        return ends[i];
    }

    Outcome outcome(int i) {
        return OUTCOMES.get(outcomes[i]);
    }

    void shift(int i, double by) {
        arrivals[i] += by;
        starts[i] += by;
        ends[i] += by;
    }

    void moveArrivalToStart(int i) {
        arrivals[i] = starts[i];
    }

    /** Keeps the visits that pass, in order of arrival. */
    void sort(IntPredicate keep) {
        int[] order = IntStream.range(0, size).filter(keep).toArray();
        Sorting.mergeSort(order, 0, order.length, this::compare);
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

    /** Ties go by start and end, so that the order of the rows cannot matter. */
    private int compare(int a, int b) {
        if (arrivals[a] != arrivals[b]) {
            return Double.compare(arrivals[a], arrivals[b]);
        }
        int byStart = Double.compare(starts[a], starts[b]);
        return byStart != 0 ? byStart : Double.compare(ends[a], ends[b]);
    }

    private static double[] pick(double[] column, int[] order) {
        double[] picked = new double[order.length];
        Arrays.setAll(picked, i -> column[order[i]]);
        return picked;
    }
}
