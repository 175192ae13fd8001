package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.kernel.Event;
import org.jspecify.annotations.Nullable;

/** One customer's stay at one station. */
public final class Visit implements Discipline.Job {
    private final int classIndex;
    private final double arrival;
    private final double work;
    private final long ticket;
    private final @Nullable Passage passage;
    private final boolean measured;

    /** The service still owed, at normal speed, when it was last interrupted. */
    double remaining;
    /** Orders the visit in a ranked line, or among those who share a processor. */
    double rank;

    double start = Double.NaN;
    double end = Double.POSITIVE_INFINITY;
    double waitingSince;
    double waited;
    Outcome outcome = Outcome.PRESENT;

    @Nullable
    Event timeout;

    Visit(int classIndex, double arrival, double work, long ticket, @Nullable Passage passage, boolean measured) {
        this.classIndex = classIndex;
        this.arrival = arrival;
        this.work = work;
        this.ticket = ticket;
        this.passage = passage;
        this.measured = measured;
        remaining = work;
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

    /** Numbers the visits to a station in order of arrival, from 0. */
    public long ticket() {
        return ticket;
    }

    /** Null outside a network. */
    public @Nullable Passage passage() {
        return passage;
    }

    /** Whether it began within the measurement window. */
    public boolean isMeasured() {
        return measured;
    }

    /** When service first began; NaN until then. */
    public double start() {
        return start;
    }

    /** Infinite until the customer has left. */
    public double end() {
        return end;
    }

    /** The time spent waiting, interruptions included. */
    public double waited() {
        return waited;
    }

    public Outcome outcome() {
        return outcome;
    }

    static int byRank(Visit a, Visit b) {
        return a.rank != b.rank ? Double.compare(a.rank, b.rank) : Long.compare(a.ticket, b.ticket);
    }
}
