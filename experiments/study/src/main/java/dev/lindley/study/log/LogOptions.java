package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a log, where it does not say so itself. Start from {@link #NONE}; each {@code with} method gives a changed copy.
 *
 * @param columns a heading, or a position from 1, for each role that should not be found by its spelling. Beside an
 *     {@link Role#EVENT}, those of the arrival, the start and the end are words of that column, between commas
 * @param where conditions such as {@code node=1}, {@code outcome=AGENT,HANG} or {@code date<2026-03-17}; all must hold
 * @param missing texts that mean "did not happen", besides the empty cell, NA and the like
 * @param readings choices that settle what the file leaves ambiguous
 * @param units the unit of a column of plain numbers, by its heading or its position
 * @param outcomes what the words of the outcome column mean, in any letter case
 * @param sheets those of a workbook, by name or number, each of which is a day; if empty, all that hold a table
 * @param alwaysOpen whether no pause is closed time
 */
public record LogOptions(
        Map<Role, String> columns,
        List<String> where,
        List<String> missing,
        @Nullable String from,
        @Nullable String until,
        @Nullable Unit unit,
        Set<Reading> readings,
        Map<String, Unit> units,
        Map<String, Outcome> outcomes,
        List<String> sheets,
        boolean alwaysOpen) {
    public static final LogOptions NONE = new LogOptions(Map.of(), List.of(), List.of(), null, null, null, Set.of());

    private static final Set<String> ALWAYS_MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "nat", "-", "--", "\\n", "?");
    private static final int LONGEST_ALWAYS_MISSING = 4;

    /** One side of an ambiguity. */
    public enum Reading {
        DECIMAL_POINT,
        DECIMAL_COMMA,
        DAY_FIRST,
        MONTH_FIRST,
        /** How a time with one colon is meant. */
        HOURS_MINUTES,
        MINUTES_SECONDS,
        /** Whether clock times without dates that start over belong to one day, or to days that follow in the file's order. */
        ONE_DAY,
        DAYS_IN_ORDER,
        /** Whether instants that are numbers mean nothing more, or else are a spreadsheet's days since 1900, or one of the next three. */
        PLAIN_NUMBERS,
        SPREADSHEET_DATES,
        /** 0958. */
        HHMM,
        /** 095830. */
        HHMMSS,
        /** 9.58. */
        HOURS_DOT_MINUTES,
        /** Whether a clock without AM or PM runs from 12:59 to 1:00. */
        TWELVE_HOUR,
        TWENTY_FOUR_HOUR,
        /** Instants that are numbers count seconds or milliseconds from 1970. */
        UNIX_TIME;

        private static final List<List<Reading>> RIVALS = List.of(
                List.of(DECIMAL_POINT, DECIMAL_COMMA),
                List.of(DAY_FIRST, MONTH_FIRST),
                List.of(HOURS_MINUTES, MINUTES_SECONDS),
                List.of(ONE_DAY, DAYS_IN_ORDER),
                List.of(PLAIN_NUMBERS, SPREADSHEET_DATES, UNIX_TIME, HHMM, HHMMSS, HOURS_DOT_MINUTES),
                List.of(TWELVE_HOUR, TWENTY_FOUR_HOUR),
                List.of(MINUTES_SECONDS, TWELVE_HOUR));

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public LogOptions {
        columns = Map.copyOf(columns);
        where = List.copyOf(where);
        missing = List.copyOf(missing);
        readings = Set.copyOf(readings);
        units = Collections.unmodifiableMap(new TreeMap<>(units));
        outcomes = Collections.unmodifiableMap(new TreeMap<>(outcomes));
        sheets = List.copyOf(sheets);
        for (List<Reading> rivals : Reading.RIVALS) {
            List<String> given = rivals.stream()
                    .filter(readings::contains)
                    .map(Reading::label)
                    .toList();
            Require.that(given.size() <= 1, Setting.READ_AS, String.join(" and ", given) + " contradict each other");
        }
    }

    /** Without units of columns, words of outcomes or a choice of sheets, and with closed hours where the log shows them. */
    public LogOptions(
            Map<Role, String> columns,
            List<String> where,
            List<String> missing,
            @Nullable String from,
            @Nullable String until,
            @Nullable Unit unit,
            Set<Reading> readings) {
        this(columns, where, missing, from, until, unit, readings, Map.of(), Map.of(), List.of(), false);
    }

    public LogOptions withColumn(Role role, String column) {
        return new LogOptions(
                plus(columns, role, column),
                where,
                missing,
                from,
                until,
                unit,
                readings,
                units,
                outcomes,
                sheets,
                alwaysOpen);
    }

    public LogOptions withCondition(String condition) {
        return new LogOptions(
                columns,
                plus(where, condition),
                missing,
                from,
                until,
                unit,
                readings,
                units,
                outcomes,
                sheets,
                alwaysOpen);
    }

    public LogOptions withMissing(String text) {
        return new LogOptions(
                columns, where, plus(missing, text), from, until, unit, readings, units, outcomes, sheets, alwaysOpen);
    }

    public LogOptions withWindow(@Nullable String opens, @Nullable String closes) {
        return new LogOptions(
                columns, where, missing, opens, closes, unit, readings, units, outcomes, sheets, alwaysOpen);
    }

    /** With this unit for the results. */
    public LogOptions withUnit(Unit ofResults) {
        return new LogOptions(
                columns, where, missing, from, until, ofResults, readings, units, outcomes, sheets, alwaysOpen);
    }

    public LogOptions withReading(Reading reading) {
        Set<Reading> more = Set.copyOf(plus(readings, reading));
        return new LogOptions(columns, where, missing, from, until, unit, more, units, outcomes, sheets, alwaysOpen);
    }

    public LogOptions withUnitOf(String column, Unit its) {
        return new LogOptions(
                columns,
                where,
                missing,
                from,
                until,
                unit,
                readings,
                plus(units, column, its),
                outcomes,
                sheets,
                alwaysOpen);
    }

    public LogOptions withOutcome(String word, Outcome outcome) {
        return new LogOptions(
                columns,
                where,
                missing,
                from,
                until,
                unit,
                readings,
                units,
                plus(outcomes, word, outcome),
                sheets,
                alwaysOpen);
    }

    public LogOptions withSheet(String sheet) {
        return new LogOptions(
                columns, where, missing, from, until, unit, readings, units, outcomes, plus(sheets, sheet), alwaysOpen);
    }

    public LogOptions withoutClosedHours() {
        return new LogOptions(columns, where, missing, from, until, unit, readings, units, outcomes, sheets, true);
    }

    /** Whether a cell means "did not happen". */
    boolean isMissing(String cell) {
        return missing.contains(cell)
                || (cell.length() <= LONGEST_ALWAYS_MISSING && ALWAYS_MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    private static <T> List<T> plus(Collection<T> some, T more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }

    private static <K, V> Map<K, V> plus(Map<K, V> some, K key, V value) {
        Map<K, V> all = new HashMap<>(some);
        all.put(key, value);
        return all;
    }
}
