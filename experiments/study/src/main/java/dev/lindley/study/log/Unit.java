package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time. */
public enum Unit {
    MILLISECONDS(0.001, "ms|msec|millis|milliseconds?"),
    SECONDS(1, "s|secs?|seconds?"),
    MINUTES(60, "m|mins?|minutes?"),
    HOURS(3600, "h|hrs?|hours?"),
    DAYS(86_400, "d|days?");

    private final double seconds;
    private final Pattern spellings;

    Unit(double seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE);
    }

    public static Unit parse(String text) {
        return spelt(text.strip())
                .orElseThrow(() -> new BadInputException(
                        Setting.UNIT,
                        "'" + text + "' is not a unit; "
                                + Text.suggestion(
                                        text,
                                        Stream.of(values()).map(Unit::label).toList())));
    }

    public double seconds() {
        return seconds;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the word is a unit, and more than a letter. */
    static boolean isSpelt(String word) {
        return word.length() > 1 && spelt(word).isPresent();
    }

    static Optional<Unit> spelt(String word) {
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(word).matches())
                .findFirst();
    }

    /**
     * The unit that a heading such as "Wait (min)", "service_s" or "MinutesWaited" names. Only a plural counts before the last
     * word, since "min wait" and "second stage" name none; nor does "time of day".
     */
    static Optional<Unit> in(String heading) {
        List<String> words = Heading.of(heading).words();
        int last = words.size() - 1;
        // Two fields, as in min:sec, are no unit.
        if (last < 1 || heading.matches("(?i).*\\b(h|hrs?|m|mins?)[:.](m|mins?|s|secs?)\\b.*")) {
            return Optional.empty();
        }
        return spelt(words.get(last))
                .filter(unit -> !words.get(last - 1).equals("of"))
                .or(() -> words.stream()
                        .filter(word -> word.length() > 2 && word.endsWith("s"))
                        .flatMap(word -> spelt(word).stream())
                        .findFirst());
    }

    static String withoutUnit(String heading) {
        String lower = heading.toLowerCase(Locale.ROOT);
        return in(heading)
                .map(unit -> lower.replaceFirst(unit.suffix() + "$", ""))
                .orElse(lower);
    }

    private String suffix() {
        return "[ _.(\\[/]+(in[ _])?(" + spellings + ")[)\\]]?";
    }
}
