package dev.lindley.simulator.internal.recursion;

import dev.lindley.simulator.internal.measures.ServedCustomers;

/** Successive customers in parallel arrays; those from {@code from} to {@code to - 1} are being worked on. */
final class CustomerBlock implements ServedCustomers {
    /** As they were drawn, if they are recorded: a difference of arrivals would lose the shortest. */
    final double[] gaps;

    final double[] arrivals;
    final double[] works;
    final double[] starts;
    final double[] waits;
    final double[] ends;

    /** With several servers, when the one that each customer takes became free. */
    final double[] frees;

    private final double[] stays;
    int from;
    int to;
    double totalWait;
    double totalWork;

    /** A block that is used up, and so must be drawn before anyone is served. */
    CustomerBlock(int length) {
        gaps = new double[length];
        arrivals = new double[length];
        works = new double[length];
        starts = new double[length];
        waits = new double[length];
        ends = new double[length];
        frees = new double[length];
        stays = new double[length];
        from = length;
        to = length;
    }

    int length() {
        return arrivals.length;
    }

    int count() {
        return to - from;
    }

    /** 1 if the customer is present for a time, and 0 if it leaves as it comes. */
    int lingers(int customer) {
        return ends[customer] > arrivals[customer] ? 1 : 0;
    }

    @Override
    public int from() {
        return from;
    }

    @Override
    public int to() {
        return to;
    }

    @Override
    public double[] waits() {
        return waits;
    }

    @Override
    public double[] works() {
        return works;
    }

    @Override
    public double totalWait() {
        return totalWait;
    }

    @Override
    public double totalWork() {
        return totalWork;
    }

    @Override
    public double[] stays() {
        for (int i = from; i < to; i++) {
            stays[i] = waits[i] + works[i];
        }
        return stays;
    }
}
