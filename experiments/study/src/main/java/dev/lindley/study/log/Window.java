package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The part of a log that was asked for. A null bound is left to the log itself.
 *
 * @param daily whether a bound is a time of day in a dated log, and so applies to each day
 */
record Window(Notation.@Nullable Value from, Notation.@Nullable Value until, boolean daily) {
    static Window of(LogOptions options, TimeScale scale, Notation notation) {
        Notation.Value from = bound(Setting.FROM, options.from(), scale, notation);
        Notation.Value until = bound(Setting.UNTIL, options.until(), scale, notation);
        // Times of day in the other order run over midnight.
        if (from != null && until != null && from.kind() == until.kind() && !isTimeOfDay(from)) {
            Require.that(from.amount() < until.amount(), Setting.UNTIL, "must come after " + Setting.FROM);
        }
        return new Window(from, until, scale.isDated() && (isTimeOfDay(from) || isTimeOfDay(until)));
    }

    /** The day of a time, from 1970. A window that runs over midnight belongs to the day on which it opens. */
    double dayOf(double time) {
        double dayBegins = isOvernight()
                ? (requireNonNull(from).amount() + requireNonNull(until).amount()) / 2
                : 0;
        return Math.floor((time - dayBegins) / Notation.DAY);
    }

    /** When it opens for the period whose first arrival is given. */
    double opening(double firstArrival) {
        if (from == null) {
            return firstArrival;
        }
        return from.amount() + (isTimeOfDay(from) ? midnightBefore(firstArrival) : 0);
    }

    /** When it closes for that period, if that was said. */
    OptionalDouble closing(double firstArrival) {
        if (until == null) {
            return OptionalDouble.empty();
        }
        double midnight = midnightBefore(firstArrival) + (isOvernight() ? Notation.DAY : 0);
        return OptionalDouble.of(until.amount() + (isTimeOfDay(until) ? midnight : 0));
    }

    private double midnightBefore(double time) {
        return daily ? Notation.DAY * dayOf(time) : 0;
    }

    private boolean isOvernight() {
        return from != null
                && until != null
                && isTimeOfDay(from)
                && isTimeOfDay(until)
                && until.amount() <= from.amount();
    }

    private static boolean isTimeOfDay(Notation.@Nullable Value bound) {
        return bound != null && bound.kind() == Notation.Kind.CLOCK;
    }

    private static Notation.@Nullable Value bound(
            Setting setting, @Nullable String text, TimeScale scale, Notation notation) {
        if (text == null) {
            return null;
        }
        Notation.Value value = Node.scalar(text.strip()) instanceof BigDecimal number
                ? new Notation.Value(Notation.Kind.NUMBER, number.doubleValue())
                : notation.read(text.strip(), false);
        if (value == null || !Double.isFinite(value.amount())) {
            throw new BadInputException(setting, "'" + text + "' is not a number or a time");
        }
        if (scale.kind() == Notation.Kind.CLOCK && value.isNumber()) {
            return new Notation.Value(Notation.Kind.CLOCK, value.amount() * scale.unit());
        }
        Require.that(
                value.kind() == scale.kind() || (scale.isDated() && isTimeOfDay(value)),
                setting,
                "'" + text + "' must be written like the times in the log");
        return value;
    }
}
