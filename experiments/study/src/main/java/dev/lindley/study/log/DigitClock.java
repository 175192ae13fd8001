package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to spell a time so that it looks like a number. */
enum DigitClock {
    HHMM(Optional.of(Reading.HHMM), 1, 100, "hours and minutes run together"),
    HOURS_DOT_MINUTES(Optional.of(Reading.HOURS_DOT_MINUTES), 100, 100, "hours and minutes with a dot between"),
    HHMMSS(Optional.of(Reading.HHMMSS), 1, 10_000, "hours, minutes and seconds run together"),
    /** 202603160958, with or without the seconds. */
    WITH_DATE(Optional.empty(), 1, 10_000, "dates and times run together");

    private static final int HOURS = 24;
    private static final long FIRST_WITH_MINUTES = 1970_01_01_00_00L;
    private static final long FIRST_WITH_SECONDS = 100 * FIRST_WITH_MINUTES;

    @SuppressWarnings("ImmutableEnumChecker") // An Optional of an enum is immutable.
    private final Optional<Reading> reading;

    private final int factor;
    private final int perHour;
    private final String description;

    DigitClock(Optional<Reading> reading, int factor, int perHour, String description) {
        this.reading = reading;
        this.factor = factor;
        this.perHour = perHour;
        this.description = description;
    }

    static Optional<DigitClock> among(Set<Reading> given) {
        return Stream.of(values())
                .filter(clock -> clock.reading.filter(given::contains).isPresent())
                .findFirst();
    }

    Optional<Reading> reading() {
        return reading;
    }

    String description() {
        return description;
    }

    /** How far its code moves in an hour. */
    int perHour() {
        return perHour;
    }

    /** The digits as a whole number; −1 if they make none. */
    long code(double number) {
        double scaled = number * factor;
        return scaled >= 0 && Math.abs(scaled - Math.rint(scaled)) < 1e-6 ? Math.round(scaled) : -1;
    }

    /** Null if the number spells no time. */
    Notation.@Nullable Value read(double number) {
        return value(code(number));
    }

    Notation.@Nullable Value value(long code) {
        if (this != WITH_DATE) {
            double seconds = seconds(code * (10_000 / perHour));
            return Double.isNaN(seconds) ? null : new Notation.Value(Notation.Kind.CLOCK, seconds);
        }
        long full = code < FIRST_WITH_SECONDS ? 100 * code : code;
        double seconds = seconds(full % 1_000_000);
        if (full < FIRST_WITH_SECONDS || full / 10_000_000_000L > 2099 || Double.isNaN(seconds)) {
            return null;
        }
        try {
            LocalDate date = LocalDate.parse(Long.toString(full / 1_000_000), DateTimeFormatter.BASIC_ISO_DATE);
            return new Notation.Value(Notation.Kind.DATED, (double) date.toEpochDay() * Notation.DAY + seconds);
        } catch (DateTimeParseException noDate) {
            return null;
        }
    }

    private static double seconds(long hhmmss) {
        long hours = hhmmss / 10_000;
        long minutes = hhmmss / 100 % 100;
        long seconds = hhmmss % 100;
        boolean possible = hhmmss >= 0 && hhmmss <= HOURS * 10_000 && minutes < 60 && seconds < 60;
        return possible ? (double) (3600 * hours + 60 * minutes + seconds) : Double.NaN;
    }
}
