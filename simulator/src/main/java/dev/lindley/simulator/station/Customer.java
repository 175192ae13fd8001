package dev.lindley.simulator.station;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.kernel.Event;
import org.jspecify.annotations.Nullable;

/** One visit to a facility. */
public final class Customer implements Discipline.Job {
    final int classIndex;
    final double arrival;
    final double work;
    /** Numbers the visits to a facility in order of arrival. */
    final long ticket;
    /** The service still owed, at normal speed, when it was last interrupted. */
    double remaining;

    double start = Double.NaN;
    double end = Double.POSITIVE_INFINITY;
    double waitingSince;
    double waited;
    /** Orders the customer in a ranked line, or among those who share a processor. */
    double rank;

    boolean measured;
    boolean traced;
    Outcome outcome = Outcome.PRESENT;

    @Nullable
    Event patience;

    @Nullable
    Journey journey;

    Customer(int classIndex, double arrival, double work, long ticket) {
        this.classIndex = classIndex;
        this.arrival = arrival;
        this.work = work;
        this.ticket = ticket;
        remaining = work;
        waitingSince = arrival;
    }

    @Override
    public double arrival() {
        return arrival;
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public int classIndex() {
        return classIndex;
    }

    /** The time spent waiting so far, interruptions included. */
    public double waited() {
        return waited;
    }

    public Outcome outcome() {
        return outcome;
    }

    static int byRank(Customer a, Customer b) {
        return a.rank != b.rank ? Double.compare(a.rank, b.rank) : Long.compare(a.ticket, b.ticket);
    }
}
