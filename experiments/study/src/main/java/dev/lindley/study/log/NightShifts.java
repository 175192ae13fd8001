package dev.lindley.study.log;

import java.util.stream.IntStream;

/** Finds shifts that run past midnight under the date on which they began. The visits are still in the order of their rows. */
final class NightShifts {
    private static final double SHORTEST_DAY_OFF = 4 * 3600;

    private NightShifts() {}

    static void place(Visits visits, RowAccount account) {
        for (int first = 0, i = 1; i <= visits.size(); i++) {
            if (i == visits.size() || day(visits, i) != day(visits, first)) {
                int from = first;
                first = i;
                placeOne(visits, from, i, account);
            }
        }
    }

    /** The clock falls back once, and what follows ends long before the shift began. */
    private static void placeOne(Visits visits, int first, int end, RowAccount account) {
        int[] jumps = IntStream.range(first + 1, end)
                .filter(i -> Math.abs(visits.gap(i)) > Notation.DAY / 2)
                .toArray();
        if (jumps.length != 1 || visits.gap(jumps[0]) > 0) {
            return;
        }
        double opening = IntStream.range(first, jumps[0])
                .mapToDouble(visits::arrival)
                .min()
                .orElseThrow();
        double closing = IntStream.range(jumps[0], end)
                .mapToDouble(visits::arrival)
                .max()
                .orElseThrow();
        double overMidnight = Notation.DAY + visits.gap(jumps[0]);
        if (opening - closing > Math.max(SHORTEST_DAY_OFF, 3 * overMidnight)) {
            IntStream.range(jumps[0], end).forEach(i -> visits.shift(i, Notation.DAY));
            account.warn(
                    "under one date the clock runs on past midnight, so those early hours were put on the next day; if the dates are right as they stand, sort the rows");
        }
    }

    private static double day(Visits visits, int i) {
        return Math.floor(visits.arrival(i) / Notation.DAY);
    }
}
