package dev.lindley.simulator.random.internal;

import java.util.List;

/** The hidden state of an arrival process that is being sampled. */
public interface Phases {
    /** A change into another phase, and how often it happens in unit time. */
    record Move(int to, double rate) {}

    /** The long run, as the description gives it. */
    record Traffic(List<Double> shares, List<Move> moves, double arrivalRate) {}

    /** The phase from which the next gap will be drawn. */
    int current();

    void moveTo(int phase);

    String name(int phase);

    Traffic traffic();
}
