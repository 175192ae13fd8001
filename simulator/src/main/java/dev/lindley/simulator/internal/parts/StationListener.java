package dev.lindley.simulator.internal.parts;

/** Hears what happens at a station, as it happens. */
public interface StationListener {
    StationListener NONE = new StationListener() {};

    /** An arrival instant, before its customers come in. A batch has one. */
    default void arrivalInstant() {}

    /** A customer is at the door, and may yet be refused or balk. */
    default void arrived(Visit visit) {}

    /** The number present changes by 1 or −1. A customer who goes already has an outcome. */
    default void presentChanged(Visit visit, int change) {}

    default void waitingChanged(Visit visit, int change) {}

    default void levelChanged(int level) {}

    /** A customer has gone, served or not. */
    default void left(Visit visit) {}
}
