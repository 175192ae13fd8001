package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Cuts each group's visits into the periods that were observed: one, or one for each stretch of opening hours. */
final class Periods {
    private static final String STILL_THERE = "had no end, taken as still there at ";
    private static final String STILL_THERE_AT_CUT = STILL_THERE + Setting.UNTIL;
    private static final String STILL_THERE_AT_LAST =
            STILL_THERE + "the last time in the log (give " + Setting.UNTIL + " if it ran longer)";
    private static final int MOST_EMPTY_DAYS = 10_000;

    private final TimeScale scale;
    private final Window window;
    private final LogOptions options;
    private final Roles given;
    private final VisitGroups groups;
    private final RowAccount account;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Particulars> particulars = new ArrayList<>();
    private final Set<Closures.Pause> pauses = EnumSet.noneOf(Closures.Pause.class);

    /**
     * The time in which arrivals were observed.
     *
     * @param cut whether observation stops at {@code closes}, where otherwise it goes on to the last departure
     * @param atOpening whether those who come just as it opens arrive in it, where otherwise they are what opens it
     */
    private record Span(double opens, double closes, boolean cut, boolean atOpening) {
        boolean isEmpty() {
            return closes < opens;
        }
    }

    Periods(TimeScale scale, Window window, LogOptions options, Roles given, VisitGroups groups, RowAccount account) {
        this.scale = scale;
        this.window = window;
        this.options = options;
        this.given = given;
        this.groups = groups;
        this.account = account;
    }

    /** Adds the periods of a group whose visits are in order of arrival. */
    void add(Visits visits) {
        Closures closures = mayClose() ? new Closures(visits, window) : null;
        for (int first = 0, i = 1; i <= visits.size(); i++) {
            boolean last = i == visits.size();
            if (last || beginsDay(visits, i) || (closures != null && isClosed(closures.before(i)))) {
                addPeriod(visits, first, i, length -> closures != null && closures.isClosedFor(length));
                first = i;
                if (!last && options.alwaysOpen()) {
                    addEmptyDays(visits, i);
                }
            }
        }
    }

    List<Trace> traces() {
        return List.copyOf(traces);
    }

    List<Particulars> particulars() {
        return List.copyOf(particulars);
    }

    /** Says what the long pauses were taken for. */
    void report() {
        if (pauses.contains(Closures.Pause.CLOSED) || pauses.contains(Closures.Pause.PERHAPS_CLOSED)) {
            Consumer<String> say = pauses.contains(Closures.Pause.PERHAPS_CLOSED) ? account::warn : account::note;
            say.accept("long pauses were taken as closed hours, so rates are per unit of open time, over "
                    + traces.size() + " periods; if the system never closes, give " + Setting.ALWAYS_OPEN);
        }
        if (pauses.contains(Closures.Pause.QUIET)) {
            account.note(
                    "long pauses that do not come round each day were taken as quiet hours, and count as open time; "
                            + Setting.FROM + " and " + Setting.UNTIL + " choose the hours");
        }
    }

    /** Only a log of several days has closed hours, and a daily window says what they are. */
    private boolean mayClose() {
        boolean severalDays =
                scale.isDated() || (scale.hasClock() && options.readings().contains(Reading.DAYS_IN_ORDER));
        return severalDays && !window.isDaily() && !options.alwaysOpen();
    }

    private boolean isClosed(Closures.Pause pause) {
        pauses.add(pause);
        return pause == Closures.Pause.CLOSED || pause == Closures.Pause.PERHAPS_CLOSED;
    }

    private boolean beginsDay(Visits visits, int i) {
        return window.isDaily() && window.dayOf(visits.arrival(i)) > window.dayOf(visits.arrival(i - 1));
    }

    /** In a system that never closes, a day without a row was observed too. */
    private void addEmptyDays(Visits visits, int i) {
        double skipped = window.dayOf(visits.arrival(i)) - window.dayOf(visits.arrival(i - 1)) - 1;
        for (int day = 1;
                day <= Math.min(skipped, MOST_EMPTY_DAYS) && window.hasOpening() && window.hasClosing();
                day++) {
            double opens = window.openingOn(window.dayOf(visits.arrival(i - 1)) + day);
            add(visits, new int[0], new Span(opens, window.closing(opens).orElseThrow(), true, false));
        }
    }

    /** A dated bound cuts the period that it falls in, and does not stretch the others across the closed hours. */
    private Span span(Visits visits, int first, int end, DoublePredicate isClosedFor) {
        boolean datedBounds = scale.isDated() && !window.isDaily();
        double firstArrival = visits.arrival(first);
        double lastArrival = visits.arrival(end - 1);
        // Gaps count from 0.
        double asked = given.has(Role.GAP) && !window.hasOpening() ? 0 : window.opening(firstArrival);
        boolean afterClosure = first > 0 || isClosedFor.test(firstArrival - asked);
        double opens = datedBounds && afterClosure ? Math.max(asked, firstArrival) : asked;
        OptionalDouble closing = window.closing(firstArrival);
        boolean beforeClosure = end < visits.size() || isClosedFor.test(closing.orElse(lastArrival) - lastArrival);
        boolean cut = closing.isPresent() && (!datedBounds || !beforeClosure || closing.getAsDouble() < lastArrival);
        return new Span(opens, cut ? closing.getAsDouble() : lastArrival, cut, window.hasOpening() && opens == asked);
    }

    private void addPeriod(Visits visits, int first, int end, DoublePredicate isClosedFor) {
        Span span = span(visits, first, end, isClosedFor);
        int[] kept = IntStream.range(first, end)
                .filter(i -> isWithin(span, visits, i))
                .toArray();
        if (!span.isEmpty()) {
            add(visits, kept, span);
        }
    }

    private boolean isWithin(Span span, Visits visits, int i) {
        boolean within = !span.isEmpty() && visits.arrival(i) <= span.closes() && departure(visits, i) >= span.opens();
        if (!within) {
            account.leaveOut(Window.OUTSIDE, visits.rows(i));
        }
        return within;
    }

    /** The trace is on the clock that the log showed when the period opened. */
    private void add(Visits visits, int[] kept, Span span) {
        double offset = window.local(span.opens()) - span.opens();
        DoubleUnaryOperator inUnit = time -> (time + offset) / scale.unit();
        double last = span.closes();
        double from = inUnit.applyAsDouble(span.opens());
        Trace.Builder trace = Trace.builder().expecting(kept.length);
        Map<Integer, Visit> sequels = new HashMap<>();
        for (int position = 0; position < kept.length; position++) {
            int i = kept[position];
            double leaves = departure(visits, i);
            if (Double.isInfinite(leaves)) {
                account.mend(span.cut() ? STILL_THERE_AT_CUT : STILL_THERE_AT_LAST);
            }
            if (span.atOpening()
                    && visits.arrival(i) == span.opens()
                    && given.known().contains(Role.ARRIVAL)) {
                account.mend(
                        "came exactly at " + Setting.FROM + ", counted as arriving then and not as already present");
                from = Math.nextDown(inUnit.applyAsDouble(span.opens()));
            }
            double lastSeen = Double.isFinite(leaves) ? leaves : visits.start(i);
            if (!span.cut() && lastSeen > last) {
                last = lastSeen;
            }
            Visit visit = new Visit(
                    inUnit.applyAsDouble(visits.arrival(i)),
                    inUnit.applyAsDouble(visits.start(i)),
                    inUnit.applyAsDouble(leaves),
                    fate(visits, i));
            trace.visit(
                    visit.arrival(), visit.start(), visit.end(), visit.fate().outcome());
            if (leaves > last && Double.isFinite(leaves)) {
                sequels.put(position, visit);
            }
        }
        traces.add(trace.window(from, inUnit.applyAsDouble(span.closes()), inUnit.applyAsDouble(last)));
        particulars.add(groups.particulars(visits, kept, sequels));
    }

    /** Infinite for a customer who is still there. In a log without ends, each leaves when last seen. */
    private double departure(Visits visits, int i) {
        if (!Double.isNaN(visits.end(i))) {
            return visits.end(i);
        }
        if (hasEnds()) {
            return Double.POSITIVE_INFINITY;
        }
        return visits.start(i) > 0 ? visits.start(i) : visits.arrival(i);
    }

    private Fate fate(Visits visits, int i) {
        return !hasEnds() && visits.fate(i).outcome() == Outcome.PRESENT ? Fate.SERVED : visits.fate(i);
    }

    private boolean hasEnds() {
        return given.hasAny(Role.END, Role.SERVICE);
    }
}
