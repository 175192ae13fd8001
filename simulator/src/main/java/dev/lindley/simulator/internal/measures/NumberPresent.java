package dev.lindley.simulator.internal.measures;

import dev.lindley.simulator.statistics.internal.Census;

/** The path of the number present: how long each number lasted, and how many arrival instants found it. */
public final class NumberPresent {
    final Census time = new Census();
    final Census found = new Census();
    private int value;
    private double since;

    public int value() {
        return value;
    }

    /** The time up to which the path is recorded. */
    public double since() {
        return since;
    }

    /** Records the path up to {@code now}, where the number changes. */
    public void change(double now, int change) {
        time.add(value, now - since);
        since = now;
        value += change;
    }

    void arrivalInstant() {
        found.add(value, 1);
    }

    /** The time at each number up to {@code most}, for a loop that records a stretch and then calls {@link #skipTo}. */
    public double[] timeSlots(int most) {
        return time.slots(most);
    }

    /** The arrival instants that found each number, likewise. */
    public double[] foundSlots(int most) {
        return found.slots(most);
    }

    public void skipTo(double now, int present) {
        since = now;
        value = present;
    }
}
