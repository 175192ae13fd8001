package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The part of a log that was asked for. Its bounds are on the log's own clock, unless they have offsets of their own. */
final class Window {
    static final String OUTSIDE = "outside " + Setting.FROM + " and " + Setting.UNTIL;

    /** Null where it is left to the log itself. */
    private final Notation.@Nullable Value from;

    private final Notation.@Nullable Value until;
    private final boolean daily;
    private final LocalClock clock;

    /** {@code severalDays} says that clock times without dates run on from one day to the next. */
    Window(LogOptions options, TimeScale scale, boolean severalDays, Notation notation, LocalClock clock) {
        from = bound(Setting.FROM, options.from(), scale, notation);
        until = bound(Setting.UNTIL, options.until(), scale, notation);
        daily = (scale.isDated() || severalDays) && (isTimeOfDay(from) || isTimeOfDay(until));
        this.clock = clock;
        // Times of day in the other order run over midnight.
        if (from != null && until != null && from.kind() == until.kind() && !isTimeOfDay(from)) {
            Require.that(utc(from, 0) < utc(until, 0), Setting.UNTIL, "must come after " + Setting.FROM);
        }
    }

    /** Whether a bound is a time of day in a log of several days, and so applies to each day. */
    boolean isDaily() {
        return daily;
    }

    boolean hasOpening() {
        return from != null;
    }

    boolean hasClosing() {
        return until != null;
    }

    /** A time of the log as its own clock showed it. */
    double local(double time) {
        return clock.isUtc() ? time : clock.local(time);
    }

    /** The day of a time, from 1970. A window that runs over midnight belongs to the day on which it opens. */
    double dayOf(double time) {
        double dayBegins = isOvernight()
                ? (requireNonNull(from).local() + requireNonNull(until).local()) / 2
                : 0;
        return Math.floor((local(time) - dayBegins) / Notation.DAY);
    }

    /** When it opens for the period whose first arrival is given. */
    double opening(double firstArrival) {
        return from == null ? firstArrival : utc(from, isTimeOfDay(from) ? midnightBefore(firstArrival) : 0);
    }

    /** When a daily window that has an opening opens on a day. */
    double openingOn(double day) {
        return utc(requireNonNull(from), isTimeOfDay(from) ? Notation.DAY * day : 0);
    }

    /** When it closes for that period, if that was said. */
    OptionalDouble closing(double firstArrival) {
        if (until == null) {
            return OptionalDouble.empty();
        }
        double midnight = midnightBefore(firstArrival) + (isOvernight() ? Notation.DAY : 0);
        return OptionalDouble.of(utc(until, isTimeOfDay(until) ? midnight : 0));
    }

    /** Whether an interval lies wholly within it. */
    boolean holds(double begins, double ends) {
        return begins >= opening(begins) && ends <= closing(begins).orElse(ends);
    }

    private double utc(Notation.Value bound, double midnight) {
        double time = midnight + bound.amount();
        return bound.offset().isPresent() ? time : clock.utc(time);
    }

    private double midnightBefore(double time) {
        return daily ? Notation.DAY * dayOf(time) : 0;
    }

    private boolean isOvernight() {
        return from != null
                && until != null
                && isTimeOfDay(from)
                && isTimeOfDay(until)
                && until.local() <= from.local();
    }

    private static boolean isTimeOfDay(Notation.@Nullable Value bound) {
        return bound != null && bound.kind() == Notation.Kind.CLOCK;
    }

    private static Notation.@Nullable Value bound(
            Setting setting, @Nullable String text, TimeScale scale, Notation notation) {
        if (text == null) {
            return null;
        }
        Notation.Value value = Node.scalar(text.strip()) instanceof BigDecimal number && !notation.readsDigitsAsTimes()
                ? new Notation.Value(Notation.Kind.NUMBER, number.doubleValue())
                : notation.read(text.strip(), false);
        if (value == null || !Double.isFinite(value.amount())) {
            throw new BadInputException(setting, "'" + text + "' is not a number or a time");
        }
        if (value.isNumber() && !scale.isDated()) {
            return new Notation.Value(scale.kind(), value.amount() * scale.unit());
        }
        Require.that(
                value.kind() == scale.kind() || (scale.isDated() && isTimeOfDay(value)),
                setting,
                "'" + text + "' must be written like the times in the log");
        return value;
    }
}
