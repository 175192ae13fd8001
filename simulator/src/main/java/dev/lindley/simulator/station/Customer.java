package dev.lindley.simulator.station;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.internal.parts.Visit;

/** One visit to a facility. */
public final class Customer implements Discipline.Job {
    private final Visit visit;

    Customer(Visit visit) {
        this.visit = visit;
    }

    @Override
    public double arrival() {
        return visit.arrival();
    }

    @Override
    public double work() {
        return visit.work();
    }

    @Override
    public int classIndex() {
        return visit.classIndex();
    }

    /** The time spent waiting, interruptions included. */
    public double waited() {
        return visit.waited();
    }

    public Outcome outcome() {
        return visit.outcome();
    }
}
