package dev.lindley.simulator.run.internal;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;

/**
 * Counts the customers that one engine holds in memory, wherever they are, and stops it before the heap is full. It
 * has no other effect, so a result never depends on the heap.
 */
public final class CustomerLimit {
    /** The most in one replication, however large the heap. */
    public static final int MOST = 5_000_000;

    /** Room is reserved in these steps. The first needs no reservation, so most engines never ask. */
    private static final int STEP = 5_000;

    private final HeapBudget budget;
    private long held;
    private long room = STEP;

    public CustomerLimit() {
        this(HeapBudget.SHARED);
    }

    CustomerLimit(HeapBudget budget) {
        this.budget = budget;
    }

    /** Counts customers in, or out if {@code change} is negative. */
    public void add(int change) {
        held += change;
        if (held > room && !reserve(held)) {
            throw reached();
        }
    }

    /** Whether {@code more} customers could be added. */
    public boolean hasRoomFor(int more) {
        return held + more <= room || reserve(held + more);
    }

    public long held() {
        return held;
    }

    /** Gives the room back, at the end of a replication. */
    public void release() {
        if (room > STEP) {
            budget.release(this);
            room = STEP;
        }
    }

    private boolean reserve(long customers) {
        long wanted = (customers + STEP - 1) / STEP * STEP;
        boolean granted = wanted <= MOST && budget.reserve(this, wanted);
        if (granted) {
            room = wanted;
        }
        return granted;
    }

    private NoAnswerException reached() {
        return new NoAnswerException(
                PAST_LIMIT,
                "the line keeps growing, so the queue may be unstable: one run holds more than "
                        + Text.count(Math.min(held - 1, MOST))
                        + " customers at once, which is the limit" + (held > MOST ? "" : " for a heap of this size")
                        + ". An unstable queue can be simulated only to a short enough " + Setting.HORIZON);
    }
}
