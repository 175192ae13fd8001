package dev.lindley.validation;

/**
 * When a check looks at its data. Each look has half as many customers again as the one before, so the budget fixes them
 * all in advance.
 *
 * @param first the customers in each group at the first look
 * @param last the same at the last
 */
record Looks(long first, long last) {
    /** Enough groups that Student's t costs little even at one chance in a million. */
    static final int GROUPS = 64;

    private static final double GROWTH = 1.5;

    /** @param shortest the customers in a group at the first look, if the budget allows it */
    static Looks within(long budget, long shortest) {
        long last = Math.max(1, budget / GROUPS);
        return new Looks(Math.min(last, shortest), last);
    }

    int count() {
        return 1 + (int) Math.ceil(Math.log((double) last / (double) first) / Math.log(GROWTH));
    }

    /** The customers in each group at a look, from 0. */
    long length(int look) {
        return Math.min(last, (long) Math.ceil((double) first * Math.pow(GROWTH, look)));
    }
}
