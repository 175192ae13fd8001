package dev.lindley.study.log;

import java.util.stream.IntStream;

/** Puts a group's visits at their true times and in order of arrival, and settles what only their neighbours can tell. */
record Ordering(TimeScale scale, Dial dial, Roles given, LogOptions options, RowAccount account) {
    void apply(Visits visits) {
        if (scale.hasClock()) {
            ShortDials.place(visits, dial, account);
        }
        if (scale.kind() == Notation.Kind.CLOCK) {
            UndatedDays.place(visits, options.readings(), account);
        }
        double slack = slack(visits);
        visits.sort(i -> reconcileClocks(visits, i, slack));
        LooseEnds loose = new LooseEnds(visits, account);
        if (given.hasAny(Role.START, Role.WAIT) && given.has(Role.ARRIVAL)) {
            loose.settleUnanswered();
        }
        if (given.hasAny(Role.END, Role.SERVICE) && given.known().contains(Role.ARRIVAL)) {
            loose.settleUnfinished(options.until() != null, given.hasAny(Role.START, Role.WAIT));
        }
    }

    /** How far a start may precede its arrival and still count as two clocks that disagree. */
    private double slack(Visits visits) {
        double service = IntStream.range(0, visits.size())
                .mapToDouble(i -> visits.end(i) - visits.start(i))
                .filter(length -> length >= 0)
                .average()
                .orElse(0);
        return Math.max(0.05 * service, leastSlack(visits));
    }

    /** Five seconds, or two steps of a log of whole numbers. */
    private double leastSlack(Visits visits) {
        if (scale.hasClock()) {
            return 5;
        }
        return visits.arrivals().allMatch(time -> time == Math.rint(time)) ? 2 : 0;
    }

    /** Whether the visit can be kept. */
    private boolean reconcileClocks(Visits visits, int i, double slack) {
        double early = visits.arrival(i) - visits.start(i);
        if (early > slack) {
            account.drop("the start is before the arrival", visits.rows(i));
            return false;
        }
        if (early > 0) {
            account.mend("started just before the arrival, which was moved back to the start");
            visits.moveArrivalToStart(i);
        }
        return true;
    }
}
