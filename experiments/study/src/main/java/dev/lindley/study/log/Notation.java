package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads numbers, clock times and dates, and learns from the cells that it is shown how the file writes them. */
final class Notation {
    static final double DAY = 86_400;

    enum Kind {
        NUMBER("numbers"),
        CLOCK("clock times without a date"),
        DATED("dates with times");

        private final String plural;

        Kind(String plural) {
            this.plural = plural;
        }

        String plural() {
            return plural;
        }
    }

    /**
     * A number, seconds from midnight (or elapsed), or seconds from 1970.
     *
     * @param offset the seconds by which its clock is ahead of UTC, if it says; the amount is then in UTC
     */
    record Value(Kind kind, double amount, OptionalInt offset) {
        Value(Kind kind, double amount) {
            this(kind, amount, OptionalInt.empty());
        }

        boolean isNumber() {
            return kind == Kind.NUMBER;
        }

        /** As its own clock showed it. */
        double local() {
            return amount + offset.orElse(0);
        }
    }

    private final Readings readings;
    private final NumberNotation numbers;
    private final DateNotation dates;

    /** How instants that look like numbers spell a time; null if they are just numbers. */
    private @Nullable DigitClock digits;

    Notation(Set<Reading> given, char separator) {
        readings = new Readings(given);
        numbers = new NumberNotation(readings, separator);
        dates = new DateNotation(readings);
        digits = DigitClock.among(given).orElse(null);
    }

    /** Looks at a cell only for what it shows of the notation. */
    void learn(Role role, String cell) {
        if (role == Role.DATE) {
            day(cell);
        } else if (role.isTime()) {
            read(cell, role.isDuration());
        }
    }

    /** Whether some cell so far could be read in two ways, and nothing has settled which. */
    boolean isInDoubt() {
        return numbers.isInDoubt() || dates.isInDoubt();
    }

    /** From here on, an ambiguous cell is an error. */
    void settle() {
        readings.settle();
        dates.forget();
    }

    void readDigitsAs(DigitClock clock) {
        digits = clock;
    }

    boolean readsDigitsAsTimes() {
        return digits != null;
    }

    /** Null if the text is no number or time. */
    @Nullable
    Value read(String text, boolean duration) {
        double number = text.indexOf(':') < 0 ? number(text) : Double.NaN;
        if (!Double.isNaN(number)) {
            return duration || digits == null ? new Value(Kind.NUMBER, number) : digits.read(number);
        }
        double elapsed = duration ? Elapsed.seconds(text) : Double.NaN;
        if (!Double.isNaN(elapsed)) {
            return new Value(Kind.CLOCK, elapsed);
        }
        Optional<ClockTime> time = ClockTime.endOf(text);
        if (time.isPresent() || duration) {
            return time.map(clock -> value(clock, duration)).orElse(null);
        }
        // Spreadsheets leave out a time of exactly midnight.
        double day = day(text);
        return Double.isNaN(day)
                ? ClockTime.withoutColon(text).map(clock -> value(clock, false)).orElse(null)
                : new Value(Kind.DATED, day * DAY);
    }

    /** Null unless the text is a time of day or a date. */
    @Nullable
    Value readAsClock(String text) {
        Value value = read(text, false);
        return value == null || value.isNumber() ? null : value;
    }

    /** NaN if the text is no number. */
    double number(String text) {
        return numbers.read(text);
    }

    /** Days from 1970; NaN if the text is no date. */
    double day(String text) {
        return dates.day(text);
    }

    private @Nullable Value value(ClockTime time, boolean duration) {
        double amount = seconds(time, duration) + (time.isDated() ? day(time.before()) * DAY : 0);
        return Double.isNaN(amount) ? null : new Value(time.isDated() ? Kind.DATED : Kind.CLOCK, amount, time.offset());
    }

    private double seconds(ClockTime time, boolean duration) {
        if (!time.isPossible()) {
            return Double.NaN;
        }
        return time.hasTwoBareFields() && isStopwatch(time, duration) ? time.asMinutesAndSeconds() : time.seconds();
    }

    /** Two fields are hours and minutes if they can be a time of day; a fraction is one of a second. */
    private boolean isStopwatch(ClockTime time, boolean duration) {
        if (readings.isGiven(Reading.MINUTES_SECONDS) || time.fraction().isPresent()) {
            return true;
        }
        if ((duration || time.first() > 24) && !readings.isGiven(Reading.HOURS_MINUTES) && !readings.isLearning()) {
            throw Readings.ambiguous(
                    time.text(),
                    "hours and minutes, or minutes and seconds",
                    Reading.HOURS_MINUTES,
                    Reading.MINUTES_SECONDS);
        }
        return false;
    }
}
