package dev.lindley.study.log;

import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations that spell out their units: 5 min, 1h 20m, PT3M12S, and with days in front, 1-02:03:04 or 2 days 03:00:00. */
final class Elapsed {
    private static final Pattern WITH_DAYS =
            Pattern.compile("(?i)(\\d{1,5})(?:-| days?,? )(\\d{1,2}):(\\d\\d):(\\d\\d(?:\\.\\d+)?)");
    private static final Pattern PART =
            Pattern.compile("\\G[ ,T]*+(\\d{1,12}(?:\\.\\d+)?) ?([a-zA-Z]+?)(?=[\\d ,.T]|$)\\.?");

    private Elapsed() {}

    /** NaN if the text is no such duration. */
    static double seconds(String text) {
        Matcher days = WITH_DAYS.matcher(text);
        if (days.matches()) {
            IntToDoubleFunction field = i -> Double.parseDouble(days.group(i));
            return Notation.DAY * field.applyAsDouble(1)
                    + 3600 * field.applyAsDouble(2)
                    + 60 * field.applyAsDouble(3)
                    + field.applyAsDouble(4);
        }
        // Without its T, an M of ISO 8601 is a month.
        String parts = text.matches("P(\\d+D)?T.+") ? text.substring(1) : text;
        Matcher part = PART.matcher(parts);
        double seconds = 0;
        int end = 0;
        while (part.find()) {
            seconds += Double.parseDouble(part.group(1))
                    * Unit.spelt(part.group(2)).map(Unit::seconds).orElse(Double.NaN);
            end = part.end();
        }
        return end > 0 && end == parts.length() ? seconds : Double.NaN;
    }
}
