package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A date from which instants that are numbers count. */
enum Epoch {
    /** Days from 1900, kept to the millisecond. */
    SPREADSHEET(Reading.SPREADSHEET_DATES),
    /** Seconds from 1970, or milliseconds if there are too many for seconds. */
    UNIX(Reading.UNIX_TIME);

    /** The first of January 1970, as a spreadsheet counts days, and a day in the year 2091. */
    private static final int SERIAL_OF_1970 = 25_569;

    private static final int LATEST_SERIAL = 70_000;
    private static final int MOST_DAYS_OF_A_LOG = 400;

    /** The years 2001 and 2096. */
    private static final double FIRST_UNIX = 1e9;

    private static final double LAST_UNIX = 4e9;

    private final Reading reading;

    Epoch(Reading reading) {
        this.reading = reading;
    }

    static Optional<Epoch> among(Set<Reading> given) {
        return Stream.of(values())
                .filter(epoch -> given.contains(epoch.reading))
                .findFirst();
    }

    /** From 1970. */
    double seconds(double number) {
        return switch (this) {
            case SPREADSHEET -> Math.rint((number - SERIAL_OF_1970) * Notation.DAY * 1000) / 1000;
            case UNIX -> number > 25 * LAST_UNIX ? number / 1000 : number;
        };
    }

    /** Whether numbers in this range could be dates. */
    boolean spans(double first, double last) {
        return switch (this) {
            case SPREADSHEET -> first > SERIAL_OF_1970 && last < LATEST_SERIAL && last - first < MOST_DAYS_OF_A_LOG;
            case UNIX -> seconds(first) > FIRST_UNIX && seconds(last) < LAST_UNIX;
        };
    }

    /** The end of a sentence that asks the user to choose. */
    String choice() {
        return "; give " + Readings.either(reading, Reading.PLAIN_NUMBERS);
    }
}
