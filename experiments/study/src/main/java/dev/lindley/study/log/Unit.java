package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A unit of time. */
public enum Unit {
    MILLISECONDS(0.001, "ms|msec|millis|milliseconds?"),
    SECONDS(1, "s|secs?|seconds?"),
    MINUTES(60, "m|mins?|minutes?"),
    HOURS(3600, "h|hrs?|hours?"),
    DAYS(86_400, "d|days?");

    private final double seconds;
    private final String spellings;

    Unit(double seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = spellings;
    }

    public static Unit parse(String text) {
        return Stream.of(values())
                .filter(unit -> text.strip().toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst()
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

    /** The unit that a heading such as "Wait (min)" or "service_s" names. */
    static Optional<Unit> in(String heading) {
        return Stream.of(values())
                .filter(unit -> heading.toLowerCase(Locale.ROOT).matches(".+" + unit.suffix()))
                .findFirst();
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
