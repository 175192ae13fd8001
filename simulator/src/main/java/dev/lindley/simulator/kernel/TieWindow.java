package dev.lindley.simulator.kernel;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;

/**
 * How close two times must be to count as one instant.
 *
 * <p>The window is a share of the clock, so it widens as a run goes on, and would in the end swallow events that truly
 * differ, as a gap of 1 and a service of 1.0001 do. Such a pair is seen just outside the window first, again and again
 * at the same distance, which chance and rounding never are. The window then stays well inside that distance.
 */
final class TieWindow {
    /** Near misses are watched out to this many windows. */
    private static final double WATCHED = 64;

    private static final double SAME_DISTANCE = 1e-3;
    private static final int LEAST_REPEATS = 10;
    /** Of the near misses that come by chance, about one in a thousand is at the distance of the one before. */
    private static final double LEAST_SHARE_OF_REPEATS = 0.02;

    private final double tolerance;
    /** The least distance between events that is known to be meant. */
    private double finest = Double.POSITIVE_INFINITY;

    private double lastDistance;
    private long misses;
    private long repeats;

    TieWindow(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Anything further than this from {@code time} is of no interest. */
    double reach(double time) {
        return WATCHED * tolerance * time;
    }

    /** Whether times this far apart are one instant. Every distance within reach must be put to this. */
    boolean joins(double distance, double time) {
        if (Math.ulp(time) > finest / 4) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "at time " + Text.number(time) + " the clock is too coarse for events that are "
                            + Text.number(finest, 3) + " apart; use shorter replications, and more of them");
        }
        if (distance <= Math.min(tolerance * time, finest / 2)) {
            return true;
        }
        if (distance <= reach(time)) {
            noteNearMiss(distance);
        }
        return false;
    }

    private void noteNearMiss(double distance) {
        misses++;
        if (Math.abs(distance - lastDistance) <= SAME_DISTANCE * distance) {
            repeats++;
            if (repeats >= LEAST_REPEATS && (double) repeats >= LEAST_SHARE_OF_REPEATS * (double) misses) {
                finest = Math.min(finest, distance);
            }
        }
        lastDistance = distance;
    }
}
