package dev.lindley.simulator.run;

/** Follows a long computation and can stop it. It is called from several threads. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** A new stage begins, with about this many customers to simulate; zero if that is unknown. */
    default void begin(String stage, long customers) {}

    default void advance(long customers) {}

    /** Once true, the computation ends soon and gives what it has. */
    default boolean isCancelled() {
        return false;
    }
}
