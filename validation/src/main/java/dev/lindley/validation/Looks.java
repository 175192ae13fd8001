package dev.lindley.validation;

import java.util.List;

/**
 * When a check looks at its data: at 1, 3 and 6 times the first look's customers, and from then on at half as many again each
 * time. The budget fixes them all in advance. The early steps are long, since there a look's own cost, its warm-ups and its
 * analysis, outweighs the customers that a shorter step could save.
 *
 * @param first the customers in each group at the first look
 * @param last the same at the last
 */
record Looks(long first, long last) {
    /** Enough groups that Student's t costs little even at one chance in a million. */
    static final int GROUPS = 64;

    static final double GROWTH = 1.5;

    private static final List<Integer> EARLY = List.of(1, 3, 6);

    /** @param shortest the customers in a group at the first look, if the budget allows it */
    static Looks within(long budget, long shortest) {
        long last = Math.max(1, budget / GROUPS);
        return new Looks(Math.min(last, shortest), last);
    }

    int count() {
        int look = 0;
        while (length(look) < last) {
            look++;
        }
        return look + 1;
    }

    /** The customers in each group at a look, from 0. */
    long length(int look) {
        int early = Math.min(look, EARLY.size() - 1);
        double multiple = EARLY.get(early) * Math.pow(GROWTH, look - early);
        return Math.min(last, (long) Math.ceil((double) first * multiple));
    }
}
