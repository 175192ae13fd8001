package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a visit of a row: reads its times, mends them, completes them, and then says how the visit ended. */
final class VisitReader {
    private static final double LAST_HOUR = Notation.DAY - 3600;

    private final Layout layout;
    private final CellReader cells;
    private final RowAccount account;

    VisitReader(Layout layout, CellReader cells, RowAccount account) {
        this.layout = layout;
        this.cells = cells;
        this.account = account;
    }

    /** Empty if the row was dropped, which the account then knows. */
    Optional<Visit> read(Rows.Row row) throws UnreadableRow {
        Outcome stated = cells.outcome(row);
        boolean unserved = stated != null && stated != Outcome.SERVED && stated != Outcome.PRESENT;
        RowTimes times = acrossMidnight(withoutZeros(logged(row))).completed(layout, unserved);
        if (Double.isNaN(times.arrival())) {
            return drop("no " + (layout.has(Role.ARRIVAL) ? "arrival" : "start") + " time");
        }
        if (!unserved && !times.hasStart() && times.service() > 0) {
            return drop("a service with no start or wait");
        }
        if (times.waited() < 0 || times.service() < 0) {
            return drop("a negative duration");
        }
        return unserved
                ? Optional.of(unserved(times.arrival(), times.departureUnserved(), requireNonNull(stated)))
                : admitted(times, stated);
    }

    private RowTimes logged(Rows.Row row) throws UnreadableRow {
        return new RowTimes(
                cells.instant(row, Role.ARRIVAL),
                cells.instant(row, Role.START),
                cells.instant(row, Role.END),
                cells.duration(row, Role.WAIT),
                cells.duration(row, Role.SERVICE));
    }

    /** Many logs write zero for "did not happen". */
    private RowTimes withoutZeros(RowTimes times) {
        double start = times.start();
        if (start == 0 && zeroStartIsMissing(times)) {
            account.mend("had a start of zero, taken as \"did not happen\"");
            start = Double.NaN;
        }
        double end = times.end();
        if (end == 0 && zeroEndIsMissing(times)) {
            account.mend("had an end of zero, taken as \"did not happen\"");
            end = Double.NaN;
        }
        return times.withInstants(times.arrival(), start, end);
    }

    private boolean zeroStartIsMissing(RowTimes times) {
        boolean couldBeMidnight = isNearMidnight(times.arrival()) && times.end() != 0;
        boolean ended = !hasUndatedClock() && times.end() > 0;
        return times.arrival() > 0 && !couldBeMidnight && !ended;
    }

    private boolean zeroEndIsMissing(RowTimes times) {
        double first = Double.isNaN(times.arrival()) ? times.start() : times.arrival();
        return first > 0 && !isNearMidnight(layout.has(Role.START) ? times.start() : first);
    }

    /** Whether a 0:00:00 after this clock time is plausibly midnight itself. */
    private boolean isNearMidnight(double time) {
        return hasUndatedClock() && time > LAST_HOUR;
    }

    private RowTimes acrossMidnight(RowTimes times) {
        if (!hasUndatedClock()) {
            return times;
        }
        double start = following(times.arrival(), times.start());
        double end = following(times.hasStart() ? start : times.arrival(), times.end());
        return times.withInstants(times.arrival(), start, end);
    }

    /** A clock time more than half a day before the one that it follows is the next day's. */
    private double following(double earlier, double time) {
        if (earlier - time > Notation.DAY / 2) {
            account.mend("crossed midnight");
            return time + Notation.DAY;
        }
        return time;
    }

    /** A customer who is not said to have left unserved. */
    private Optional<Visit> admitted(RowTimes times, @Nullable Outcome stated) {
        if (times.end() < (times.hasStart() ? times.start() : times.arrival())) {
            return drop("the end is before the start");
        }
        boolean givesStarts = layout.has(Role.START) || layout.hasAny(Role.WAIT, Role.SERVICE);
        if (givesStarts && !times.hasStart() && times.hasEnd()) {
            return neverStarted(times, stated);
        }
        if (stated == Outcome.SERVED && !times.hasEnd() && layout.hasAny(Role.END, Role.SERVICE)) {
            return drop("served, but with no time of service");
        }
        return Optional.of(new Visit(
                times.arrival(), times.start(), times.end(), times.hasEnd() ? Outcome.SERVED : Outcome.PRESENT));
    }

    private Optional<Visit> neverStarted(RowTimes times, @Nullable Outcome stated) {
        if (stated != null || !layout.has(Role.START)) {
            return drop("served, but with no start");
        }
        account.mend("had an end but no start, taken as having left unserved");
        Outcome outcome = times.end() > times.arrival() ? Outcome.ABANDONED : Outcome.REFUSED;
        return Optional.of(unserved(times.arrival(), times.end(), outcome));
    }

    private Visit unserved(double arrival, double departure, Outcome outcome) {
        if (outcome != Outcome.ABANDONED) {
            return new Visit(arrival, Double.NaN, arrival, outcome);
        }
        if (departure > arrival) {
            return new Visit(arrival, Double.NaN, departure, Outcome.ABANDONED);
        }
        account.mend("abandoned with no time in the line, which counts as an arrival but says nothing of patience");
        return new Visit(arrival, Double.NaN, arrival, Outcome.BALKED);
    }

    private Optional<Visit> drop(String reason) {
        account.drop(reason);
        return Optional.empty();
    }

    private boolean hasUndatedClock() {
        return cells.writesInstantsAs(Notation.Kind.CLOCK);
    }
}
