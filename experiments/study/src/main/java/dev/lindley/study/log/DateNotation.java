package dev.lindley.study.log;

import dev.lindley.study.log.LogOptions.Reading;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Dates: 2024-03-31, 240331, 31.3.2024, 3/31/24, Sun 31st Mar 2024, and the like. */
final class DateNotation {
    private static final int MONTHS = 12;
    /** A year of two digits lies between 1970 and 2069. */
    private static final int PIVOT_YEAR = 70;

    private final Readings readings;
    private boolean doubtful;
    /** Neighbouring rows mostly share their date. */
    private String lastText = "";

    private double lastDay = Double.NaN;

    DateNotation(Readings readings) {
        this.readings = readings;
    }

    boolean isInDoubt() {
        return doubtful && readings.choice(Reading.DAY_FIRST, Reading.MONTH_FIRST) == null;
    }

    /** Forgets the last date, which may have been a guess. */
    void forget() {
        lastText = "";
        lastDay = Double.NaN;
    }

    /** Days from 1970; NaN if the text is no date. */
    double day(String text) {
        if (!text.equals(lastText)) {
            try {
                lastDay = (double) date(text).toEpochDay();
            } catch (DateTimeException | NumberFormatException notADate) {
                lastDay = Double.NaN;
            }
            lastText = text;
        }
        return lastDay;
    }

    private LocalDate date(String text) {
        String clean = withoutTrimmings(text);
        if (clean.matches("\\d{6}|\\d{8}")) {
            int month = clean.length() - 4;
            return date(
                    clean.substring(0, month),
                    Integer.parseInt(clean.substring(month, month + 2)),
                    clean.substring(month + 2));
        }
        List<String> parts = List.of(clean.replaceAll("(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d)", " ")
                .strip()
                .split("[-/., ]+", 0));
        if (parts.size() != 3) {
            throw new DateTimeException(text);
        }
        return withMonthName(parts).orElseGet(() -> numeric(text, parts, clean.contains(".")));
    }

    /** Without the day of the week, the ending of an ordinal, and a time of midnight. */
    private static String withoutTrimmings(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceFirst("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* *", "")
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "")
                .replaceFirst("[ t]0?0:00(:00(\\.0+)?)?$", "");
    }

    private static Optional<LocalDate> withMonthName(List<String> parts) {
        for (int i = 0; i < 2; i++) {
            Optional<Month> month = monthNamed(parts.get(i));
            if (month.isPresent()) {
                String first = parts.get(1 - i);
                String last = parts.get(2);
                int number = month.get().getValue();
                return Optional.of(first.length() == 4 ? date(first, number, last) : date(last, number, first));
            }
        }
        return Optional.empty();
    }

    private static Optional<Month> monthNamed(String word) {
        return Stream.of(Month.values())
                .filter(month -> word.length() >= 3
                        && month.name().toLowerCase(Locale.ROOT).startsWith(word))
                .findFirst();
    }

    private LocalDate numeric(String text, List<String> parts, boolean dotted) {
        int first = Integer.parseInt(parts.get(0));
        int second = Integer.parseInt(parts.get(1));
        if (parts.get(0).length() == 4) {
            return date(parts.get(0), second, parts.get(2));
        }
        return isDayFirst(text, first, second, dotted)
                ? date(parts.get(2), second, parts.get(0))
                : date(parts.get(2), first, parts.get(1));
    }

    private boolean isDayFirst(String text, int first, int second, boolean dotted) {
        if ((first > MONTHS) != (second > MONTHS)) {
            readings.see(first > MONTHS ? Reading.DAY_FIRST : Reading.MONTH_FIRST);
        }
        Reading order = readings.choice(Reading.DAY_FIRST, Reading.MONTH_FIRST);
        // Nobody writes the month first between dots.
        if (order == null && dotted) {
            return true;
        }
        doubtful |= order == null;
        if (order == null && first != second && !readings.isLearning()) {
            throw Readings.ambiguous(text, "day first or month first", Reading.DAY_FIRST, Reading.MONTH_FIRST);
        }
        return order == Reading.DAY_FIRST || (readings.isLearning() && first > MONTHS);
    }

    private static LocalDate date(String year, int month, String day) {
        return LocalDate.of(year(year), month, Integer.parseInt(day));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        return year + (year < PIVOT_YEAR ? 2000 : 1900);
    }
}
