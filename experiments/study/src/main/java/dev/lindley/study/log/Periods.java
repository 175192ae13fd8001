package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Orders a group's visits and cuts them into the periods that were observed: one, or one for each stretch of opening hours. */
final class Periods {
    private static final double SHORTEST_CLOSURE = 2 * 3600;
    private static final int GAPS_IN_A_CLOSURE = 30;
    private static final int MOST_GAPS_FOR_MEDIAN = 100_000;
    private static final String OUTSIDE = "outside " + Setting.FROM + " and " + Setting.UNTIL;
    private static final String STILL_THERE = "had no end, taken as still there at ";
    private static final String STILL_THERE_AT_CUT = STILL_THERE + Setting.UNTIL;
    private static final String STILL_THERE_AT_LAST =
            STILL_THERE + "the last time in the log (give " + Setting.UNTIL + " if it ran longer)";

    private final TimeScale scale;
    private final Window window;
    private final Set<Reading> readings;
    private final boolean hasEnds;
    private final RowAccount account;
    private boolean foundClosedHours;

    /**
     * The time in which arrivals were observed.
     *
     * @param cut whether observation stops at {@code closes}, where otherwise it goes on to the last departure
     */
    private record Span(double opens, double closes, boolean cut) {
        boolean isEmpty() {
            return closes < opens;
        }
    }

    Periods(TimeScale scale, Window window, Set<Reading> readings, boolean hasEnds, RowAccount account) {
        this.scale = scale;
        this.window = window;
        this.readings = readings;
        this.hasEnds = hasEnds;
        this.account = account;
    }

    List<Trace> of(Visits visits) {
        if (scale.kind() == Notation.Kind.CLOCK) {
            UndatedDays.place(visits, readings, account);
        }
        double slack = slack(visits);
        visits.sort(i -> reconcileClocks(visits, i, slack));
        double longestPause = longestPauseWhileOpen(visits);
        List<Trace> traces = new ArrayList<>();
        for (int first = 0, i = 1; i <= visits.size(); i++) {
            boolean closure = i < visits.size() && visits.gap(i) > longestPause;
            if (i == visits.size() || closure || beginsDay(visits, i)) {
                foundClosedHours |= closure;
                trace(visits, first, i).ifPresent(traces::add);
                first = i;
            }
        }
        return traces;
    }

    boolean foundClosedHours() {
        return foundClosedHours;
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
            account.drop("the start is before the arrival");
            return false;
        }
        if (early > 0) {
            account.mend("started just before the arrival, which was moved back to the start");
            visits.moveArrivalToStart(i);
        }
        return true;
    }

    /** Only a log of several days has closed hours, and a daily window says what they are. */
    private double longestPauseWhileOpen(Visits visits) {
        boolean severalDays = scale.isDated() || (scale.hasClock() && readings.contains(Reading.DAYS_IN_ORDER));
        return severalDays && !window.daily()
                ? Math.max(SHORTEST_CLOSURE, GAPS_IN_A_CLOSURE * medianGap(visits))
                : Double.POSITIVE_INFINITY;
    }

    private static double medianGap(Visits visits) {
        double[] gaps = IntStream.range(1, Math.min(visits.size(), MOST_GAPS_FOR_MEDIAN))
                .mapToDouble(visits::gap)
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? Double.POSITIVE_INFINITY : gaps[gaps.length / 2];
    }

    private boolean beginsDay(Visits visits, int i) {
        return window.daily() && window.dayOf(visits.arrival(i)) > window.dayOf(visits.arrival(i - 1));
    }

    /** A dated bound cuts the period that it falls in, and does not stretch the others across the closed hours. */
    private Span span(Visits visits, int first, int end) {
        boolean datedBounds = scale.isDated() && !window.daily();
        double firstArrival = visits.arrival(first);
        double lastArrival = visits.arrival(end - 1);
        double opens = datedBounds && first > 0
                ? Math.max(window.opening(firstArrival), firstArrival)
                : window.opening(firstArrival);
        OptionalDouble closing = window.closing(firstArrival);
        boolean cut =
                closing.isPresent() && (!datedBounds || end == visits.size() || closing.getAsDouble() < lastArrival);
        return new Span(opens, cut ? closing.getAsDouble() : lastArrival, cut);
    }

    private Optional<Trace> trace(Visits visits, int first, int end) {
        Span span = span(visits, first, end);
        double unit = scale.unit();
        double last = span.closes();
        Trace.Builder trace = Trace.builder().expecting(end - first);
        for (int i = first; i < end; i++) {
            double leaves = departure(visits, i);
            if (span.isEmpty() || visits.arrival(i) > span.closes() || leaves < span.opens()) {
                account.drop(OUTSIDE);
                continue;
            }
            if (Double.isInfinite(leaves)) {
                account.mend(span.cut() ? STILL_THERE_AT_CUT : STILL_THERE_AT_LAST);
            }
            double lastSeen = Double.isFinite(leaves) ? leaves : visits.start(i);
            if (!span.cut() && lastSeen > last) {
                last = lastSeen;
            }
            trace.visit(visits.arrival(i) / unit, visits.start(i) / unit, leaves / unit, outcome(visits, i));
        }
        return span.isEmpty()
                ? Optional.empty()
                : Optional.of(trace.window(span.opens() / unit, span.closes() / unit, last / unit));
    }

    /** Infinite for a customer who is still there. In a log without ends, each leaves when last seen. */
    private double departure(Visits visits, int i) {
        if (!Double.isNaN(visits.end(i))) {
            return visits.end(i);
        }
        if (hasEnds) {
            return Double.POSITIVE_INFINITY;
        }
        return visits.start(i) > 0 ? visits.start(i) : visits.arrival(i);
    }

    private Outcome outcome(Visits visits, int i) {
        return !hasEnds && visits.outcome(i) == Outcome.PRESENT ? Outcome.SERVED : visits.outcome(i);
    }
}
