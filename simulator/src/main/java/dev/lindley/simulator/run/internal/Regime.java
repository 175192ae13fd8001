package dev.lindley.simulator.run.internal;

/** A condition that may last for long, and that a run may seldom or never enter by itself. */
public interface Regime {
    /** In words, to follow "the run has seen too little of". */
    String name();

    /** How often it is entered in unit time; infinite if that is not known. */
    default double frequency() {
        return Double.POSITIVE_INFINITY;
    }

    /** The customers that an episode can last and still be an ordinary fluctuation. */
    double briefEpisode();

    /** Drives this run into it. */
    void enter();

    /** Whether it is still on its way in. */
    boolean isEntering();

    /** Starts this run outside it, if an ordinary start may not be. */
    default void avoid() {}

    /** The level or the phase that is in force. */
    int mode();

    /** The customers who have yet to move on for it to end. */
    long backlog();
}
