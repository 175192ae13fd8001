package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to read a log, where it does not say so itself.
 *
 * @param columns a heading, or a position from 1, for each role that should not be found by its spelling
 * @param where conditions such as {@code node=1}, {@code outcome=AGENT,HANG} or {@code wait>0}; all must hold
 * @param missing texts that mean "did not happen", besides the empty cell, NA and the like
 * @param readings choices that settle what the file leaves ambiguous
 */
public record LogOptions(
        Map<Role, String> columns,
        List<String> where,
        List<String> missing,
        @Nullable String from,
        @Nullable String until,
        @Nullable Unit unit,
        Set<Reading> readings) {
    public static final LogOptions NONE = new LogOptions(Map.of(), List.of(), List.of(), null, null, null, Set.of());

    private static final Set<String> ALWAYS_MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "nat", "-", "--", "\\n", "?");
    private static final int LONGEST_ALWAYS_MISSING = 4;

    /** One side of an ambiguity. They come in pairs. */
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
        /** Whether instants such as 45365.53 are just numbers, or a spreadsheet's days since 1900. */
        PLAIN_NUMBERS,
        SPREADSHEET_DATES;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public LogOptions {
        columns = Map.copyOf(columns);
        where = List.copyOf(where);
        missing = List.copyOf(missing);
        readings = Set.copyOf(readings);
        Reading[] all = Reading.values();
        for (int i = 0; i < all.length; i += 2) {
            Require.that(
                    !readings.contains(all[i]) || !readings.contains(all[i + 1]),
                    Setting.READ_AS,
                    all[i].label() + " and " + all[i + 1].label() + " contradict each other");
        }
    }

    /** Whether a cell means "did not happen". */
    boolean isMissing(String cell) {
        return missing.contains(cell)
                || (cell.length() <= LONGEST_ALWAYS_MISSING && ALWAYS_MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }
}
