package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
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

    /** A number, seconds from midnight (or elapsed), or seconds from 1970. */
    record Value(Kind kind, double amount) {
        boolean isNumber() {
            return kind == Kind.NUMBER;
        }
    }

    private final Readings readings;
    private final NumberNotation numbers;
    private final DateNotation dates;

    Notation(Set<Reading> given, char separator) {
        readings = new Readings(given);
        numbers = new NumberNotation(readings, separator);
        dates = new DateNotation(readings);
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

    /** Null if the text is no number or time. */
    @Nullable
    Value read(String text, boolean duration) {
        double number = text.indexOf(':') < 0 ? number(text) : Double.NaN;
        if (!Double.isNaN(number)) {
            return new Value(Kind.NUMBER, number);
        }
        ClockTime time = ClockTime.endOf(text).orElse(null);
        if (time == null) {
            // Spreadsheets leave out a time of exactly midnight.
            return duration ? null : valueOrNull(Kind.DATED, day(text) * DAY);
        }
        double seconds = seconds(time, duration);
        return time.isDated()
                ? valueOrNull(Kind.DATED, day(time.before()) * DAY + seconds)
                : valueOrNull(Kind.CLOCK, seconds);
    }

    /** NaN if the text is no number. */
    double number(String text) {
        return numbers.read(text);
    }

    /** Days from 1970; NaN if the text is no date. */
    double day(String text) {
        return dates.day(text);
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

    private static @Nullable Value valueOrNull(Kind kind, double amount) {
        return Double.isNaN(amount) ? null : new Value(kind, amount);
    }
}
