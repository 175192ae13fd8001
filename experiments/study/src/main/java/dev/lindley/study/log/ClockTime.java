package dev.lindley.study.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time at the end of a cell, as it is written: 8:02, 8:02:42.5 AM, 07.01.14, 01:59:00+01:00.
 *
 * @param before the text ahead of it, which should be a date or nothing
 * @param first the hours, or the minutes of a stopwatch
 * @param third the seconds, if there are three fields
 * @param fraction of the last field, if it has one
 * @param offset from UTC, in seconds, if it says
 */
record ClockTime(
        String before,
        String text,
        int first,
        int second,
        OptionalInt third,
        OptionalDouble fraction,
        Half half,
        OptionalInt offset) {
    private static final Pattern TIME = Pattern.compile("(?i)(?:^|(?<=[\\sT_,]))(?<first>\\d{1,6})"
            + "(?::(?<second>\\d{1,2})(?::(?<third>\\d{1,2}))?|\\.(?<dottedSecond>\\d\\d)\\.(?<dottedThird>\\d\\d))"
            + "(?:[.,](?<fraction>\\d+))?\\s*+(?:(?<half>[ap])\\.? ?m\\.?)?\\s*+(?<utc>Z|UTC|GMT)?\\s*+"
            + "(?:(?<sign>[-+])(?<offsetHours>\\d\\d?):?(?<offsetMinutes>\\d\\d)?)?(?:\\[[\\w/]+])?$");
    private static final Pattern AFTER_DATE = Pattern.compile("(?i)(\\s+at)?[\\sT_,]+$");

    /** Ways to write a time without a colon, each with its usual form. Without a date or a letter, 9.58 and 0958 are numbers. */
    private static final List<Map.Entry<Pattern, String>> WITHOUT_COLON = List.of(
            Map.entry(Pattern.compile("(?i)^(.*[\\s,])?(\\d\\d?) ?h ?(\\d\\d)$"), "$1$2:$3:00"),
            Map.entry(Pattern.compile("(?i)^(.*[\\s,])?(\\d\\d?)\\.(\\d\\d) ?([ap]\\.?m\\.?)$"), "$1$2:$3 $4"),
            Map.entry(Pattern.compile("(?i)^(.*[\\s,])?(\\d\\d?) ?([ap]\\.?m\\.?)$"), "$1$2:00 $3"),
            Map.entry(Pattern.compile("^(.+[\\sT_,])(\\d\\d?)\\.(\\d\\d)$"), "$1$2:$3"),
            Map.entry(Pattern.compile("^(.+[\\sT_,])(\\d\\d)(\\d\\d)(\\d\\d)(Z?)$"), "$1$2:$3:$4$5"),
            Map.entry(Pattern.compile("^(.+[\\sT_,])(\\d\\d)(\\d\\d)(Z?)$"), "$1$2:$3$4"));

    private static final int LONGEST = 80;

    enum Half {
        AM,
        PM,
        UNSAID
    }

    static Optional<ClockTime> endOf(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.find()) {
            return Optional.empty();
        }
        boolean dotted = time.group("second") == null;
        String fraction = time.group("fraction");
        return Optional.of(new ClockTime(
                AFTER_DATE.matcher(cell.substring(0, time.start())).replaceFirst(""),
                time.group(),
                field(time, "first").orElseThrow(),
                field(time, dotted ? "dottedSecond" : "second").orElseThrow(),
                field(time, dotted ? "dottedThird" : "third"),
                fraction == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble("." + fraction)),
                half(time.group("half")),
                offset(time)));
    }

    /** Such as 9h58, 9.58 am, or after a date 9.58 and 0958. */
    static Optional<ClockTime> withoutColon(String cell) {
        return WITHOUT_COLON.stream()
                .filter(form ->
                        cell.length() <= LONGEST && form.getKey().matcher(cell).matches())
                .findFirst()
                .flatMap(form -> endOf(form.getKey().matcher(cell).replaceFirst(form.getValue())));
    }

    boolean isDated() {
        return !before.isEmpty();
    }

    /** Without a date the hours may pass 24, as a duration's do. A 60th second is a leap second. */
    boolean isPossible() {
        return second <= 59
                && third.orElse(0) <= 60
                && (half == Half.UNSAID || first <= 12)
                && (!isDated() || first <= 24);
    }

    /** Whether nothing in it tells hours and minutes from minutes and seconds. */
    boolean hasTwoBareFields() {
        return third.isEmpty() && half == Half.UNSAID && !isDated();
    }

    double asMinutesAndSeconds() {
        return 60.0 * first + second + fraction.orElse(0);
    }

    /** The seconds from midnight, in UTC if it has an offset. */
    double seconds() {
        int hours = switch (half) {
            case UNSAID -> first;
            case AM -> first % 12;
            case PM -> first % 12 + 12;
        };
        return 3600.0 * hours + 60 * second + third.orElse(0) + fraction.orElse(0) - offset.orElse(0);
    }

    private static Half half(@Nullable String letter) {
        if (letter == null) {
            return Half.UNSAID;
        }
        return letter.equalsIgnoreCase("p") ? Half.PM : Half.AM;
    }

    private static OptionalInt offset(Matcher time) {
        if (time.group("sign") == null && time.group("utc") == null) {
            return OptionalInt.empty();
        }
        int minutes = 60 * field(time, "offsetHours").orElse(0)
                + field(time, "offsetMinutes").orElse(0);
        return OptionalInt.of(("-".equals(time.group("sign")) ? -60 : 60) * minutes);
    }

    private static OptionalInt field(Matcher time, String name) {
        String digits = time.group(name);
        return digits == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
    }
}
