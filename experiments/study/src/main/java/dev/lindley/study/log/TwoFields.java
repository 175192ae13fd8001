package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of durations whose heading says what their two fields are, as "Wait (mm:ss)" and "Service (min.sec)" do.
 *
 * @param first the seconds in one of the first field
 * @param form what a cell must look like
 */
record TwoFields(double first, Pattern form) {
    private static final Pattern SAYS_MINUTES = Pattern.compile("(?i)(?<![a-z:.])(?:mm?|mins?)([:.])(?:ss?|secs?)\\b");
    private static final Pattern SAYS_HOURS =
            Pattern.compile("(?i)(?<![a-z:.])(?:hh?|hrs?)([:.])(?:mm?|mins?)\\b(?![:.]s)");

    /** A number has lost the zeros at its end. */
    private static final Pattern DOTTED = Pattern.compile("(\\d{1,6})(?:[.,]([0-5]\\d?))?");

    private static final Pattern COLON = Pattern.compile("(\\d{1,6}):([0-5]\\d)");

    /** What a spreadsheet makes of 3:14, which it takes for hours and minutes. */
    private static final Pattern SAVED = Pattern.compile("(\\d{1,6}):([0-5]\\d):00(?:\\.000)?");

    static Optional<TwoFields> of(TableHead table, int column, LogOptions options) {
        Matcher minutes = SAYS_MINUTES.matcher(table.name(column));
        Matcher hours = SAYS_HOURS.matcher(table.name(column));
        boolean saysMinutes = minutes.find();
        List<String> sample = table.sample(column);
        boolean wasSaved = sample.size() > 1 && sample.stream().allMatch(SAVED.asMatchPredicate());
        if (wasSaved && (saysMinutes || options.readings().contains(Reading.MINUTES_SECONDS))) {
            return Optional.of(new TwoFields(60, SAVED));
        }
        if (saysMinutes || hours.find()) {
            String mark = (saysMinutes ? minutes : hours).group(1);
            return Optional.of(new TwoFields(saysMinutes ? 60 : 3600, mark.equals(".") ? DOTTED : COLON));
        }
        return Optional.empty();
    }

    /** Null if the cell has another form. */
    Notation.@Nullable Value read(String cell) {
        Matcher fields = form.matcher(cell);
        if (!fields.matches()) {
            return null;
        }
        String second = (Objects.requireNonNullElse(fields.group(2), "") + "00").substring(0, 2);
        return new Notation.Value(
                Notation.Kind.CLOCK, first * Integer.parseInt(fields.group(1)) + first / 60 * Integer.parseInt(second));
    }
}
