package dev.lindley.simulator.internal.parts;

import org.jspecify.annotations.Nullable;

/** Whatever does the work. It reports each completion to the station, and keeps the work still owed to its customers in the station's backlog. */
sealed interface Servers permits DedicatedServers, SharedProcessor {
    /** Whether a customer could start at once. */
    boolean hasRoom();

    void serve(Visit visit);

    /** Takes a customer out of service to make room for {@code newcomer}, if the discipline has one give way. */
    @Nullable
    Visit preemptFor(Visit newcomer);

    /** Sets the time that a unit of work takes, for the services in progress too. */
    void setPace(double pace);
}
