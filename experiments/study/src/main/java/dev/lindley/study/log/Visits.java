package dev.lindley.study.log;

import cern.colt.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The visits of one group as they were read, in columns. NaN marks a time that the log does not give. */
final class Visits {
    private static final List<Fate> FATES = List.of(Fate.values());

    private double[] arrivals = new double[8];
    private double[] starts = new double[8];
    private double[] ends = new double[8];
    private byte[] fates = new byte[8];
    private byte[] rows = new byte[8];
    private byte[] classes = new byte[8];
    private short[] servers = new short[8];
    private int size;

    /** Adds a visit whose times count from {@code origin}, with the numbers of its class and its server. */
    void add(Visit visit, double origin, int rowCount, short customerClass, short server) {
        if (size == arrivals.length) {
            // Modest growth, so that ten million rows fit a small heap.
            resize(size + size / 4 + 8);
        }
        arrivals[size] = origin + visit.arrival();
        starts[size] = origin + visit.start();
        ends[size] = origin + visit.end();
        fates[size] = (byte) FATES.indexOf(visit.fate());
        rows[size] = (byte) rowCount;
        classes[size] = (byte) customerClass;
        servers[size++] = server;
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

    Fate fate(int i) {
        return FATES.get(fates[i]);
    }

    /** How many rows of the log the visit stands for. */
    int rows(int i) {
        return rows[i];
    }

    int customerClass(int i) {
        return classes[i];
    }

    int server(int i) {
        return servers[i];
    }

    void shift(int i, double by) {
        arrivals[i] += by;
        starts[i] += by;
        ends[i] += by;
    }

    void moveArrivalToStart(int i) {
        arrivals[i] = starts[i];
    }

    /** Leaves the visit nothing but its arrival, for a fate whose time is unknown. */
    void keepArrivalAlone(int i, Fate fate) {
        starts[i] = Double.NaN;
        ends[i] = arrivals[i];
        fates[i] = (byte) FATES.indexOf(fate);
    }

    /** Keeps the visits that pass, in order of arrival. */
    void sort(IntPredicate keep) {
        int[] order = IntStream.range(0, size).filter(keep).toArray();
        Sorting.mergeSort(order, 0, order.length, this::compare);
        arrivals = pick(arrivals, order);
        starts = pick(starts, order);
        ends = pick(ends, order);
        fates = pick(fates, order);
        rows = pick(rows, order);
        classes = pick(classes, order);
        short[] picked = new short[order.length];
        for (int i = 0; i < order.length; i++) {
            picked[i] = servers[order[i]];
        }
        servers = picked;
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

    private void resize(int length) {
        arrivals = Arrays.copyOf(arrivals, length);
        starts = Arrays.copyOf(starts, length);
        ends = Arrays.copyOf(ends, length);
        fates = Arrays.copyOf(fates, length);
        rows = Arrays.copyOf(rows, length);
        classes = Arrays.copyOf(classes, length);
        servers = Arrays.copyOf(servers, length);
    }

    private static double[] pick(double[] column, int[] order) {
        double[] picked = new double[order.length];
        Arrays.setAll(picked, i -> column[order[i]]);
        return picked;
    }

    private static byte[] pick(byte[] column, int[] order) {
        byte[] picked = new byte[order.length];
        for (int i = 0; i < order.length; i++) {
            picked[i] = column[order[i]];
        }
        return picked;
    }
}
