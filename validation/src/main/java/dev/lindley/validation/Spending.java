package dev.lindley.validation;

import umontreal.ssj.probdist.StudentDist;

/**
 * How the looks share the error rate of "agrees". No interval fits inside the tolerance at the early ones, and a right claim
 * is decided before the late ones, so equal shares would waste most of it. A quarter is shared equally. The rest goes by a
 * comparison's <em>room</em>, the tolerance in standard errors: a look with room u ≥ u₀ gets a further (u₀/u)²/4, where u₀ is the
 * least room that could hold its interval. (Lan and DeMets, "Discrete Sequential Boundaries for Clinical Trials", likewise
 * spend by the information gathered.)
 *
 * <p>Where the variance falls as 1/n, u² grows by half or more from look to look, so these shares add up to at most
 * (1 + 2/3 + 4/9 + …)/4 = 3/4. A last look that comes sooner only takes the place of all that would follow. That the
 * standard error is estimated does no harm: its ratio to the true one has one law at all looks and is independent of the
 * estimate, and for each value of that ratio the same series bounds the chances of a miss.
 *
 * <p>With a heavy tail the variance may fall more slowly. So the j-th look with room, from 0, also gets no more than the
 * series' j-th term, and the shares of no run add up to more than 1.
 */
final class Spending {
    private static final double EQUAL_PART = 0.25;

    /** The first term of a series that adds up to the rest. */
    private static final double MOST_FOR_ROOM = (1 - EQUAL_PART) * (1 - 1 / Looks.GROWTH);

    /** A large alpha would otherwise shrink an interval to a point, or turn it inside out. */
    private static final double LOWEST_CONFIDENCE = 0.5;

    private final double alpha;
    private final double equalShare;
    private final double mostForRoom;
    private final double leastRoom;

    /** What is left of the series: the most that the next look with room may get. */
    private final double cap;

    Spending(double alpha, int looks) {
        this.alpha = alpha;
        boolean equalSharesAreLarger = 1.0 / looks >= EQUAL_PART / looks + MOST_FOR_ROOM - 1e-12;
        equalShare = (equalSharesAreLarger ? 1 : EQUAL_PART) / looks;
        mostForRoom = equalSharesAreLarger ? 0 : MOST_FOR_ROOM;
        leastRoom = -StudentDist.inverseF(Looks.GROUPS - 1, (1 - confidenceFor(equalShare + mostForRoom)) / 2);
        cap = mostForRoom;
    }

    private Spending(Spending before) {
        alpha = before.alpha;
        equalShare = before.equalShare;
        mostForRoom = before.mostForRoom;
        leastRoom = before.leastRoom;
        cap = before.cap / Looks.GROWTH;
    }

    /** The confidence of an interval that misses with this probability, on either side together. */
    static double confidence(double errorRate) {
        return Math.max(LOWEST_CONFIDENCE, 1 - errorRate);
    }

    double alpha() {
        return alpha;
    }

    /** The confidence that is enough at any look. */
    double highest() {
        return confidenceFor(equalShare);
    }

    /** The confidence that is enough with this room, which is NaN if it is not known. */
    double with(double room) {
        return confidenceFor(equalShare
                + (room >= leastRoom ? Math.min(cap, mostForRoom * Math.pow(leastRoom / room, 2)) : 0));
    }

    /** What a claim has left after a look with this room. */
    Spending after(double room) {
        return room >= leastRoom ? new Spending(this) : this;
    }

    /** A false claim passes only by a miss on one side. */
    private double confidenceFor(double share) {
        return confidence(2 * alpha * share);
    }
}
