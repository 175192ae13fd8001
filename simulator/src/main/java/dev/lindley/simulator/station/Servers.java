package dev.lindley.simulator.station;

import org.jspecify.annotations.Nullable;

/** Whatever does the work. It reports each completion to the facility. */
sealed interface Servers permits DedicatedServers, SharedProcessor {
    /** Whether a customer could start at once. */
    boolean hasRoom();

    void serve(Customer customer);

    /** Takes out of service the customer that {@code newcomer} outranks most, if there is one. */
    default @Nullable Customer preemptFor(Customer newcomer) {
        return null;
    }
}
