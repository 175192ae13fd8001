package dev.lindley.simulator.station;

import dev.lindley.simulator.run.Run;

/** A customer's whole passage through an open network, or one cycle of a closed one. */
final class Journey {
    final long id;
    final int classIndex;
    final double began;
    final boolean measured;
    final boolean traced;
    double waited;

    Journey(long id, int classIndex, Run run) {
        this.id = id;
        this.classIndex = classIndex;
        began = run.now();
        measured = run.isMeasuring();
        traced = !run.isClosed();
    }
}
