package dev.lindley.model;

/** How a customer's visit ended. */
public enum Outcome {
    SERVED,
    /** Found the station full. */
    REFUSED,
    /** Saw the line and did not join it. */
    BALKED,
    /** Ran out of patience while waiting. */
    ABANDONED,
    /** Still there when the observation ended. */
    PRESENT;

    public boolean isAdmitted() {
        return this != REFUSED && this != BALKED;
    }
}
