package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A log that has been read, with an account of how.
 *
 * @param traces one for each group and each period of opening
 * @param known what the log gives, directly or by difference: among ARRIVAL, WAIT, SERVICE and END
 * @param unit the unit of the traces' times; empty if the log holds plain numbers and nothing names it
 * @param clock whether the times are times of day
 * @param dropped the rows left out, by reason
 */
public record Log(
        String name,
        List<Trace> traces,
        Set<Role> known,
        boolean holdsRefusals,
        Map<Role, String> columns,
        Optional<Unit> unit,
        boolean clock,
        long read,
        long used,
        Map<String, Long> dropped,
        List<String> notes) {
    private static final int HEAD = 200;
    private static final int ROWS_TO_LEARN_FROM = 2000;
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "nat", "-", "--", "\\n", "?");

    public static Log read(Path file) {
        return read(file, LogOptions.NONE);
    }

    /** Throws {@link BadInputException} where the file is ambiguous, naming the option that settles it. */
    public static Log read(Path file, LogOptions options) {
        Rows rows = Rows.of(file);
        try {
            return read(String.valueOf(file.getFileName()), rows, options);
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.contains(file.toString())
                    ? e
                    : new BadInputException(file + (message.startsWith("line ") ? ", " : ": ") + message);
        }
    }

    private static Log read(String name, Rows rows, LogOptions options) {
        Predicate<String> missing = text -> options.missing().contains(text)
                || (text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT)));
        List<Rows.Row> head = new ArrayList<>();
        rows.scan(row -> head.add(row) && head.size() < HEAD);
        Require.that(!head.isEmpty(), "", "it is empty");
        Layout layout = new Layout(head, options, new Notation(options.readings(), rows.separator()), missing);
        Notation notation = learn(rows, layout, options);
        Tallies tallies = new Tallies();
        tallies.notes.addAll(layout.notes);
        RowReader reader = new RowReader(layout, notation, options, missing, tallies);
        rows.scan(row -> {
            try {
                if (row.line() >= layout.firstLine) {
                    reader.read(row);
                }
                return true;
            } catch (BadInputException e) {
                throw new BadInputException("line " + row.line() + ": " + e.getMessage());
            }
        });
        reader.requireMostlyReadable();
        if (!options.readings().contains(LogOptions.Reading.PLAIN_NUMBERS)) {
            reader.refuseSpreadsheetDates();
        }
        Set<Role> known = known(layout);
        boolean dated = reader.cells.kind == Notation.Kind.DATED || (reader.cells.hasClock() && layout.has(Role.DATE));
        Periods periods = new Periods(
                tallies,
                options,
                notation,
                reader.cells.hasClock(),
                dated,
                layout.has(Role.END) || layout.has(Role.SERVICE));
        List<Trace> traces = new ArrayList<>();
        reader.groups.values().removeIf(visits -> traces.addAll(periods.of(visits)));
        if (tallies.used() == 0) {
            throw new BadInputException("no row is left to use: "
                    + tallies.dropped.entrySet().stream()
                            .map(d -> d.getValue() + " " + d.getKey())
                            .collect(Collectors.joining("; ")));
        }
        if (periods.split) {
            tallies.notes.add("long pauses were taken as closed hours, so rates are per unit of open time, over "
                    + traces.size() + " periods");
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        layout.columns.forEach((role, column) -> columns.put(role, layout.name(column)));
        Optional<Unit> unit = reader.cells.hasClock()
                ? Optional.of(options.unit() == null ? Unit.SECONDS : options.unit())
                : reader.cells.numericUnit();
        return new Log(
                name,
                List.copyOf(traces),
                known,
                reader.sawRefusal,
                Collections.unmodifiableMap(columns),
                unit,
                reader.cells.hasClock(),
                tallies.read,
                tallies.used(),
                Collections.unmodifiableMap(tallies.dropped),
                tallies.allNotes());
    }

    /** Reads on for as long as the decimal mark or the order of day and month is in doubt. */
    private static Notation learn(Rows rows, Layout layout, LogOptions options) {
        Notation notation = new Notation(options.readings(), rows.separator());
        rows.scan(row -> {
            layout.columns.forEach((role, column) -> {
                if (row.line() >= layout.firstLine && role == Role.DATE) {
                    notation.day(row.cell(column));
                }
                if (row.line() >= layout.firstLine && (role.isInstant() || role.isDuration())) {
                    notation.read(row.cell(column), role.isDuration());
                }
            });
            return row.line() < layout.firstLine + ROWS_TO_LEARN_FROM || notation.isInDoubt();
        });
        notation.settle();
        return notation;
    }

    private static Set<Role> known(Layout layout) {
        boolean start = layout.has(Role.START)
                || (layout.has(Role.ARRIVAL) && layout.has(Role.WAIT))
                || (layout.has(Role.END) && layout.has(Role.SERVICE));
        boolean arrival = layout.has(Role.ARRIVAL) || (start && layout.has(Role.WAIT));
        Set<Role> known = EnumSet.noneOf(Role.class);
        if (arrival) {
            known.add(Role.ARRIVAL);
        }
        if (layout.has(Role.WAIT) || (arrival && start)) {
            known.add(Role.WAIT);
        }
        if (layout.has(Role.SERVICE) || (start && layout.has(Role.END))) {
            known.add(Role.SERVICE);
        }
        if (layout.has(Role.END) || (start && layout.has(Role.SERVICE))) {
            known.add(Role.END);
        }
        return Collections.unmodifiableSet(known);
    }
}
