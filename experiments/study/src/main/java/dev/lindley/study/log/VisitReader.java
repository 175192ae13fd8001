package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Setting;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a visit of a customer's times: mends them, completes them, and then says how the visit ended. */
final class VisitReader {
    private static final double LAST_HOUR = Notation.DAY - 3600;

    private final Roles given;
    private final CellReader cells;
    private final VisitGroups groups;
    private final RowAccount account;

    /** A visit, or the reason why there is none. */
    private sealed interface Result {}

    private record Kept(Visit visit) implements Result {}

    private record Dropped(String reason) implements Result {}

    VisitReader(Roles given, CellReader cells, VisitGroups groups, RowAccount account) {
        this.given = given;
        this.cells = cells;
        this.groups = groups;
        this.account = account;
    }

    /** Adds the visit to its group, or tells the account why not. */
    void read(RowTimes logged, Optional<Ending> said, Tags tags) {
        boolean tookNoTime = said.equals(Optional.of(Ending.SERVED))
                && !given.has(Role.ARRIVAL)
                && logged.start() == 0
                && logged.held() == 0;
        RowTimes times = roundTheDial(tookNoTime ? servedInNoTime(logged) : withoutZeros(logged));
        Result result =
                visit(times, said.flatMap(ending -> settled(ending, times)).orElse(null));
        if (result instanceof Kept kept) {
            groups.add(kept.visit(), tags);
        } else if (result instanceof Dropped dropped) {
            account.drop(dropped.reason(), tags.rows());
        }
    }

    /** What an ending that can go either way comes to; empty where it adds nothing to the times. */
    private Optional<Ending> settled(Ending ending, RowTimes times) {
        boolean hasLeft = times.hasEnd() || !Double.isNaN(times.waited());
        return switch (ending) {
            case SERVED, REFUSED, BALKED, ABANDONED, PRESENT, NO_VISIT -> Optional.of(ending);
            case FAILED ->
                Optional.of(Ending.ABANDONED)
                        .filter(left -> given.known().contains(Role.SERVICE)
                                && Double.isNaN(times.held())
                                && !times.hasStart());
            case CANCELLED -> {
                boolean wasServed = given.known().contains(Role.SERVICE) ? times.held() > 0 : times.hasStart();
                yield Optional.of(Ending.ABANDONED).filter(left -> !wasServed);
            }
            case NOT_FINISHED -> {
                if (given.has(Role.END) && !times.hasEnd()) {
                    yield Optional.of(Ending.PRESENT);
                }
                Ending unserved = times.end() == times.arrival() ? Ending.REFUSED : Ending.ABANDONED;
                yield Optional.of(unserved).filter(left -> hasLeft && times.held() == 0);
            }
        };
    }

    private Result visit(RowTimes logged, @Nullable Ending stated) {
        boolean unserved = stated != null && stated.isUnserved();
        if (unserved && logged.held() > 0) {
            account.mend("had a time of service, and yet an outcome that says unserved");
            account.warn(
                    "some rows have a time of service, but were taken as unserved by their outcome; if they were served, give its word to "
                            + Setting.SERVED);
        }
        RowTimes times = logged.completed(given, unserved);
        if (Double.isNaN(times.arrival())) {
            return new Dropped("no " + (given.has(Role.ARRIVAL) ? "arrival" : "start") + " time");
        }
        if (!unserved && !times.hasStart() && times.service() > 0 && stated != Ending.PRESENT) {
            return new Dropped("a service with no start or wait");
        }
        if (times.waited() < 0 || times.service() < 0) {
            return new Dropped("a negative duration");
        }
        return unserved
                ? unserved(times.arrival(), times.departureUnserved(), requireNonNull(stated))
                : admitted(times, stated);
    }

    /** A service of no length may be logged at time zero. It is put where the wait ended, if a spare column tells when that was. */
    private RowTimes servedInNoTime(RowTimes times) {
        double start = times.arrival() + times.waited();
        return Double.isNaN(start) ? times : times.withInstants(times.arrival(), start, start);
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
        boolean ended = !cells.hasUndatedClock() && times.end() > 0;
        return (times.arrival() > 0 && !couldBeMidnight && !ended) || isAllZeros(times);
    }

    private boolean zeroEndIsMissing(RowTimes times) {
        double first = Double.isNaN(times.arrival()) ? times.start() : times.arrival();
        return (first > 0 && !isNearMidnight(given.has(Role.START) ? times.start() : first)) || isAllZeros(times);
    }

    /** With no arrival to go by, a service from midnight to midnight is none. */
    private boolean isAllZeros(RowTimes times) {
        return cells.hasUndatedClock() && Double.isNaN(times.arrival()) && times.start() == 0 && times.end() == 0;
    }

    /** Whether a 0:00:00 after this clock time is plausibly midnight itself. */
    private boolean isNearMidnight(double time) {
        return cells.hasUndatedClock() && time > LAST_HOUR;
    }

    private RowTimes roundTheDial(RowTimes times) {
        Dial dial = cells.dial().orElse(null);
        if (dial == null) {
            return times;
        }
        double start = following(dial, times.arrival(), times.start());
        double end = following(dial, times.hasStart() ? start : times.arrival(), times.end());
        return times.withInstants(times.arrival(), start, end);
    }

    private double following(Dial dial, double earlier, double time) {
        if (!dial.cameRound(earlier, time)) {
            return time;
        }
        if (dial == Dial.DAY) {
            account.mend("crossed midnight");
        }
        return time + dial.seconds();
    }

    /** A customer who is not said to have left unserved. */
    private Result admitted(RowTimes times, @Nullable Ending stated) {
        if (times.end() < (times.hasStart() ? times.start() : times.arrival())) {
            return new Dropped("the end is before the start");
        }
        boolean givesStarts = given.has(Role.START) || given.hasAny(Role.WAIT, Role.SERVICE);
        if (givesStarts && !times.hasStart() && times.hasEnd()) {
            return neverStarted(times, stated);
        }
        if (stated == Ending.SERVED && !times.hasEnd() && given.hasAny(Role.END, Role.SERVICE)) {
            return new Dropped("served, but with no time of service");
        }
        Fate unfinished = stated == Ending.PRESENT ? Fate.PRESENT : Fate.UNEXPLAINED;
        return new Kept(
                new Visit(times.arrival(), times.start(), times.end(), times.hasEnd() ? Fate.SERVED : unfinished));
    }

    /** Without a column of starts, it may be just a duration that is missing. */
    private Result neverStarted(RowTimes times, @Nullable Ending stated) {
        if (stated != null || !given.has(Role.START)) {
            return new Dropped("served, but with no start");
        }
        account.mend("had an end but no start, taken as having left unserved");
        return unserved(
                times.arrival(), times.end(), times.end() > times.arrival() ? Ending.ABANDONED : Ending.REFUSED);
    }

    private Result unserved(double arrival, double departure, Ending ending) {
        if (ending != Ending.ABANDONED) {
            return new Kept(
                    new Visit(arrival, Double.NaN, arrival, ending == Ending.REFUSED ? Fate.REFUSED : Fate.BALKED));
        }
        if (departure > arrival) {
            return new Kept(new Visit(arrival, Double.NaN, departure, Fate.ABANDONED));
        }
        account.mend("abandoned with no time in the line, which counts as an arrival but says nothing of patience");
        return new Kept(new Visit(arrival, Double.NaN, arrival, Fate.LEFT_AT_UNKNOWN_TIME));
    }
}
