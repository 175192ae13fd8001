package dev.lindley.simulator.run.internal;

import java.util.Map;
import java.util.WeakHashMap;

/** The customers that all the engines of a process may hold between them. An engine that is dropped gives up its part. */
final class HeapBudget {
    /** Generous for a customer, its patience, its passage, and its slots in arrays that have just doubled. */
    private static final int BYTES_PER_CUSTOMER = 300;

    /** Two thirds of the heap. */
    static final HeapBudget SHARED = new HeapBudget(Runtime.getRuntime().maxMemory() / 3 * 2 / BYTES_PER_CUSTOMER);

    private final long customers;
    private final Map<CustomerLimit, Long> reserved = new WeakHashMap<>();

    HeapBudget(long customers) {
        this.customers = customers;
    }

    /** Sets the holder's part to {@code wanted} customers, if the others leave that much. */
    synchronized boolean reserve(CustomerLimit holder, long wanted) {
        if (!hasRoom(holder, wanted)) {
            // Pilot runs and failed runs are never drained, so only a collection shows that they are gone.
            System.gc();
        }
        boolean granted = hasRoom(holder, wanted);
        if (granted) {
            reserved.put(holder, wanted);
        }
        return granted;
    }

    synchronized void release(CustomerLimit holder) {
        reserved.remove(holder);
    }

    private boolean hasRoom(CustomerLimit holder, long wanted) {
        long taken = reserved.values().stream().mapToLong(part -> part).sum();
        return taken - reserved.getOrDefault(holder, 0L) + wanted <= customers;
    }
}
