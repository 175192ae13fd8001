package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.LogOptions.Reading;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers, clock times and dates, and learns from the cells that it is shown how the file writes them. */
final class Notation {
    static final double DAY = 86_400;

    enum Kind {
        NUMBER,
        CLOCK,
        DATED
    }

    /** A number, seconds from midnight (or elapsed), or seconds from 1970. */
    record Value(Kind kind, double amount) {}

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT = Pattern.compile(
            "[-+]?([1-9]\\d{0,2}([, '\u2019]\\d{3})+|[1-9]\\d?(,\\d\\d)+,\\d{3}|\\d+|(?=\\.\\d))(\\.\\d*)?([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?([1-9]\\d{0,2}([. '\u2019]\\d{3})+|\\d+|(?=,\\d))(,\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|(?<=[\\sT_,]))(\\d{1,6})(?::(\\d{1,2})(?::(\\d{1,2}))?|\\.(\\d\\d)\\.(\\d\\d))([.,]\\d+)?\\s*(?:([ap])\\.? ?m\\.?)?\\s*(Z|UTC|GMT)?\\s*(?:([-+])(\\d\\d?):?(\\d\\d)?)?(?:\\[[\\w/]+])?$");
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    private final Set<Reading> given;
    private final Set<Reading> seen = EnumSet.noneOf(Reading.class);
    private final boolean semicolons;
    private boolean learning = true;
    private boolean doubtfulNumber;
    private boolean doubtfulDate;
    /** Neighbouring rows mostly share their date. */
    private String lastDate = "";

    private double lastDay = Double.NaN;

    Notation(Set<Reading> given, char separator) {
        this.given = given;
        semicolons = separator == ';';
    }

    /** Whether some cell so far could be read in two ways, and nothing has settled which. */
    boolean isInDoubt() {
        return (doubtfulNumber && choice(Reading.DECIMAL_POINT, Reading.DECIMAL_COMMA) == null)
                || (doubtfulDate && choice(Reading.DAY_FIRST, Reading.MONTH_FIRST) == null);
    }

    /** From here on, an ambiguous cell is an error. */
    void settle() {
        learning = false;
        lastDate = "";
    }

    /** Null if the text is no number or time. */
    @Nullable
    Value read(String text, boolean duration) {
        if (text.indexOf(':') < 0) {
            double number = number(text);
            if (!Double.isNaN(number)) {
                return new Value(Kind.NUMBER, number);
            }
        }
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            // Spreadsheets leave out a time of exactly midnight.
            double day = duration ? Double.NaN : day(text);
            return Double.isNaN(day) ? null : new Value(Kind.DATED, day * DAY);
        }
        String date = text.substring(0, time.start()).replaceFirst("(?i)(\\s+at)?[\\sT_,]+$", "");
        double seconds = seconds(time, duration, !date.isEmpty());
        double amount = date.isEmpty() ? seconds : day(date) * DAY + seconds;
        return Double.isNaN(amount) ? null : new Value(date.isEmpty() ? Kind.CLOCK : Kind.DATED, amount);
    }

    /** NaN if the text is no number. */
    double number(String text) {
        if (!learning && isSimple(text)) {
            return com.fasterxml.jackson.core.io.NumberInput.parseDouble(text, true);
        }
        String signed = text.replace('\u2212', '-');
        double point = WITH_POINT.matcher(signed).matches() ? parse(signed.replaceAll("[, '\u2019]", "")) : Double.NaN;
        double comma = WITH_COMMA.matcher(signed).matches()
                ? parse(signed.replaceAll("[. '\u2019]", "").replace(',', '.'))
                : Double.NaN;
        if (Double.isNaN(point) != Double.isNaN(comma)) {
            if (learning) {
                seen.add(Double.isNaN(comma) ? Reading.DECIMAL_POINT : Reading.DECIMAL_COMMA);
            }
            return Double.isNaN(comma) ? point : comma;
        }
        if (Double.isNaN(point) || point == comma) {
            return point;
        }
        Reading mark = choice(Reading.DECIMAL_POINT, Reading.DECIMAL_COMMA);
        boolean suspect = text.contains(",") || semicolons || seen.contains(Reading.DECIMAL_COMMA);
        doubtfulNumber |= suspect;
        if (mark == null && suspect && !learning) {
            throw ambiguous(
                    text,
                    Text.number(point, 15) + " or " + Text.number(comma, 15),
                    Reading.DECIMAL_POINT,
                    Reading.DECIMAL_COMMA);
        }
        return mark == Reading.DECIMAL_COMMA ? comma : point;
    }

    /** Days from 1970; NaN if the text is no date. */
    double day(String text) {
        if (!text.equals(lastDate)) {
            try {
                lastDay = (double) date(text).toEpochDay();
            } catch (DateTimeException | NumberFormatException notADate) {
                lastDay = Double.NaN;
            }
            lastDate = text;
        }
        return lastDay;
    }

    private LocalDate date(String text) {
        String clean = text.toLowerCase(Locale.ROOT)
                .replaceFirst("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* *", "")
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "")
                .replaceFirst("[ t]0?0:00(:00(\\.0+)?)?$", "");
        if (clean.matches("\\d{6}|\\d{8}")) {
            return date(
                    clean.substring(0, clean.length() - 4),
                    Integer.parseInt(clean.substring(clean.length() - 4, clean.length() - 2)),
                    clean.substring(clean.length() - 2));
        }
        List<String> parts = new ArrayList<>(List.of(clean.replaceAll("(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d)", " ")
                .strip()
                .split("[-/., ]+", 0)));
        if (parts.size() != 3) {
            throw new DateTimeException(text);
        }
        for (int i = 0; i < 2; i++) {
            String word = parts.get(i);
            int month = word.length() < 3
                    ? -1
                    : IntStream.range(0, 12)
                            .filter(m -> MONTHS.get(m).startsWith(word))
                            .findFirst()
                            .orElse(-1);
            if (month >= 0) {
                parts.remove(i);
                return parts.get(0).length() == 4
                        ? date(parts.get(0), month + 1, parts.get(1))
                        : date(parts.get(1), month + 1, parts.get(0));
            }
        }
        int first = Integer.parseInt(parts.get(0));
        int second = Integer.parseInt(parts.get(1));
        if (parts.get(0).length() == 4) {
            return date(parts.get(0), second, parts.get(2));
        }
        if (learning && (first > 12) != (second > 12)) {
            seen.add(first > 12 ? Reading.DAY_FIRST : Reading.MONTH_FIRST);
        }
        Reading order = choice(Reading.DAY_FIRST, Reading.MONTH_FIRST);
        // Nobody writes the month first between dots.
        if (order == null && clean.contains(".")) {
            order = Reading.DAY_FIRST;
        }
        doubtfulDate |= order == null;
        if (order == null && first != second && !learning) {
            throw ambiguous(text, "day first or month first", Reading.DAY_FIRST, Reading.MONTH_FIRST);
        }
        return order == Reading.DAY_FIRST || (learning && first > 12)
                ? date(parts.get(2), second, parts.get(0))
                : date(parts.get(2), first, parts.get(1));
    }

    private static LocalDate date(String year, int month, String day) {
        int y = Integer.parseInt(year);
        return LocalDate.of(year.length() > 2 ? y : y + (y < 70 ? 2000 : 1900), month, Integer.parseInt(day));
    }

    private double seconds(Matcher time, boolean duration, boolean dated) {
        int first = Integer.parseInt(time.group(1));
        int second = Integer.parseInt(time.group(time.group(2) != null ? 2 : 4));
        String third = time.group(time.group(2) != null ? 3 : 5);
        double fraction = time.group(6) == null ? 0 : parse(time.group(6).replace(',', '.'));
        String half = time.group(7);
        if (second > 59
                || (third != null && Integer.parseInt(third) > 60)
                || (half != null && first > 12)
                || (dated && first > 24)) {
            return Double.NaN;
        }
        if (third == null && half == null && !dated) {
            if (given.contains(Reading.MINUTES_SECONDS) || time.group(6) != null) {
                return 60.0 * first + second + fraction;
            }
            if ((duration || first > 24) && !given.contains(Reading.HOURS_MINUTES) && !learning) {
                throw ambiguous(
                        time.group(),
                        "hours and minutes, or minutes and seconds",
                        Reading.HOURS_MINUTES,
                        Reading.MINUTES_SECONDS);
            }
        }
        int hours = half == null ? first : first % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        int offset = time.group(9) == null
                ? 0
                : (time.group(9).equals("-") ? -60 : 60)
                        * (60 * Integer.parseInt(time.group(10))
                                + (time.group(11) == null ? 0 : Integer.parseInt(time.group(11))));
        return 3600.0 * hours + 60 * second + (third == null ? 0 : Integer.parseInt(third)) + fraction - offset;
    }

    private @Nullable Reading choice(Reading one, Reading other) {
        Set<Reading> source = given.contains(one) || given.contains(other) ? given : seen;
        return source.contains(one) == source.contains(other) ? null : source.contains(one) ? one : other;
    }

    /** Digits with at most one point, in a file where that point cannot be a thousands separator. */
    private boolean isSimple(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return text.length() > points
                && text.length() < 100
                && (points == 0
                        || (points == 1
                                && choice(Reading.DECIMAL_POINT, Reading.DECIMAL_COMMA) == Reading.DECIMAL_POINT));
    }

    private static double parse(String text) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Math.abs(value) < 1e60 ? value : Double.NaN;
    }

    private static BadInputException ambiguous(String text, String meanings, Reading one, Reading other) {
        return new BadInputException("'" + text + "' could be " + meanings + "; say which with --read-as " + one.label()
                + " or --read-as " + other.label());
    }
}
