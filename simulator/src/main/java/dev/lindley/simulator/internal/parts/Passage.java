package dev.lindley.simulator.internal.parts;

import dev.lindley.simulator.run.Run;

/** A customer's way from entry to exit of an open network, or one cycle of a closed one. */
public final class Passage {
    private final long number;
    private final int classIndex;
    private final double began;
    private final boolean measured;
    private final boolean afterWindow;
    private double waited;

    /** A passage that begins now. The class is counted among the network's. */
    public Passage(long number, int classIndex, Run run) {
        this.number = number;
        this.classIndex = classIndex;
        began = run.now();
        measured = run.isMeasuring();
        afterWindow = run.isClosed();
    }

    public long number() {
        return number;
    }

    public int classIndex() {
        return classIndex;
    }

    public double began() {
        return began;
    }

    /** Whether it began within the measurement window. */
    public boolean isMeasured() {
        return measured;
    }

    public boolean beganAfterWindow() {
        return afterWindow;
    }

    /** The waits of its finished visits. */
    public double waited() {
        return waited;
    }

    public void addWait(double wait) {
        waited += wait;
    }
}
