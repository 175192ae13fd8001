package dev.lindley.simulator.run.internal;

import dev.lindley.simulator.run.Monitor;

/**
 * Runs on after the window until the measured customers have left. It gives up on those who may never leave, as a
 * starved class does not; their statistics are then reported as censored.
 */
final class Drain {
    private static final int EVENTS_BETWEEN_CHECKS = 1 << 12;
    /** What even the shortest run may spend on a long stay, and all that a cancelled one may spend. */
    private static final long SPARE_EVENTS = 5_000_000;

    private static final long SPARE_CUSTOMERS = 100_000;

    private final RunState state;
    private final Monitor monitor;
    private final long mostEvents;
    private final long mostEventsWithoutExit;
    private final long mostCustomers;
    private long events;
    private long finished;
    private long eventsAtLastExit;

    /** @param eventsSoFar those of the warm-up and the window, by which the effort is measured */
    Drain(RunState state, Monitor monitor, long eventsSoFar) {
        this.state = state;
        this.monitor = monitor;
        mostEvents = 20 * eventsSoFar + 4 * SPARE_EVENTS;
        mostEventsWithoutExit = eventsSoFar + SPARE_EVENTS;
        mostCustomers = 2 * state.limit().held() + SPARE_CUSTOMERS;
        finished = state.finished();
    }

    void run() {
        while (state.unfinished() > 0 && state.kernel().step(Double.POSITIVE_INFINITY)) {
            if (++events % EVENTS_BETWEEN_CHECKS == 0 && shouldGiveUp()) {
                return;
            }
        }
    }

    private boolean shouldGiveUp() {
        if (state.finished() > finished) {
            finished = state.finished();
            eventsAtLastExit = events;
        }
        boolean stalled = events - eventsAtLastExit > mostEventsWithoutExit;
        boolean swelling = state.limit().held() > mostCustomers;
        return stalled || swelling || events > (monitor.isCancelled() ? SPARE_EVENTS : mostEvents);
    }
}
