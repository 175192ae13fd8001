package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.Set;

/** Puts clock times that have no date on their days. */
final class UndatedDays {
    private static final double DAY = Notation.DAY;
    private static final double SHORTEST_NIGHT = 4 * 3600;

    private UndatedDays() {}

    /** Finds the midnight that the arrivals run across, and refuses to lay several days on top of each other. */
    static void place(Visits visits, Set<Reading> readings, RowAccount account) {
        double[] sorted = visits.arrivals().sorted().toArray();
        if (readings.contains(Reading.DAYS_IN_ORDER)) {
            inOrder(visits, sorted[sorted.length - 1] - sorted[0]);
            return;
        }
        double span = acrossMidnight(visits, sorted, account);
        if (!readings.contains(Reading.ONE_DAY)) {
            refuseSeveralDays(visits, span);
        }
    }

    /** A new day begins wherever the clock falls back by over half of the hours that the arrivals span. */
    private static void inOrder(Visits visits, double span) {
        double shift = 0;
        for (int i = 1; i < visits.size(); i++) {
            if (-visits.gap(i) - shift > span / 2) {
                shift += DAY;
            }
            visits.shift(i, shift);
        }
    }

    /** If the longest pause by far is not the one over midnight, the day begins after it. Gives the hours then spanned. */
    private static double acrossMidnight(Visits visits, double[] sorted, RowAccount account) {
        double overMidnight = sorted[0] + DAY - sorted[sorted.length - 1];
        double longestPause = 0;
        double opening = sorted[0];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > longestPause) {
                longestPause = sorted[i] - sorted[i - 1];
                opening = sorted[i];
            }
        }
        if (overMidnight <= 0 || longestPause <= Math.max(3 * overMidnight, SHORTEST_NIGHT)) {
            return DAY - overMidnight;
        }
        for (int i = 0; i < visits.size(); i++) {
            visits.shift(i, visits.arrival(i) < opening ? DAY : 0);
        }
        account.note("the arrivals run across midnight, so the early hours were put after the late ones");
        return DAY - longestPause;
    }

    /** Rows that are mostly in order, and yet cover the same hours again, are not one shuffled day. */
    private static void refuseSeveralDays(Visits visits, double span) {
        double covered = 0;
        int descents = 0;
        int restarts = 0;
        for (int i = 1; i < visits.size(); i++) {
            double gap = visits.gap(i);
            covered += Math.max(0, gap);
            descents += gap < 0 ? 1 : 0;
            restarts += -gap > span / 2 ? 1 : 0;
        }
        if (restarts > 0 && 10 * descents <= visits.size() && covered > 1.5 * span) {
            throw new BadInputException(
                    "the clock times have no date and start over " + restarts + (restarts == 1 ? " time" : " times")
                            + ", so they may be several days; name a column with " + Setting.DATE + " or "
                            + Setting.GROUP + ", or give "
                            + Readings.either(Reading.DAYS_IN_ORDER, Reading.ONE_DAY));
        }
    }
}
