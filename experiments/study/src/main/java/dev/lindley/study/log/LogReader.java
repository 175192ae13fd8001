package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Reads a log in passes: its head for the columns, then as much as settles its notation, then every row. */
final class LogReader {
    private static final int HEAD = 200;
    private static final int ROWS_TO_LEARN_FROM = 2000;

    private final Path file;
    private final LogOptions options;
    private final Rows rows;
    private final RowAccount account = new RowAccount();

    LogReader(Path file, LogOptions options) {
        this.file = file;
        this.options = options;
        this.rows = Rows.of(file);
    }

    Log read() {
        Layout layout = layout();
        Notation notation = learnNotation(layout);
        CellReader cells = new CellReader(layout, notation, options);
        VisitGroups groups = new VisitGroups(layout, cells);
        RowReader reader = inFile(() -> new RowReader(layout, cells, groups, options.where(), account));
        rows.scan(row -> {
            try {
                reader.read(row);
                return true;
            } catch (BadInputException e) {
                throw e.at(file.toString(), row.line());
            }
        });
        account.requireMostlyReadable(file);
        return inFile(() -> log(layout, cells, groups, traces(layout, notation, cells, groups)));
    }

    private Layout layout() {
        List<Rows.Row> head = new ArrayList<>();
        rows.scan(row -> head.add(row) && head.size() < HEAD);
        return inFile(() -> {
            TableHead table = new TableHead(head, options, newNotation());
            return new Layout(table, new RoleFinder(table, options, account).roles());
        });
    }

    /** Reads on for as long as the decimal mark or the order of day and month is in doubt. */
    private Notation learnNotation(Layout layout) {
        Notation notation = newNotation();
        long firstLine = layout.table().firstLine();
        rows.scan(row -> {
            if (row.line() >= firstLine) {
                layout.columns().forEach((role, column) -> notation.learn(role, row.cell(column)));
            }
            return row.line() < firstLine + ROWS_TO_LEARN_FROM || notation.isInDoubt();
        });
        notation.settle();
        return notation;
    }

    private List<Trace> traces(Layout layout, Notation notation, CellReader cells, VisitGroups groups) {
        if (!options.readings().contains(LogOptions.Reading.PLAIN_NUMBERS)) {
            groups.refuseSpreadsheetDates();
        }
        TimeScale scale = cells.scale();
        Periods periods = new Periods(
                scale,
                Window.of(options, scale, notation),
                options.readings(),
                layout.hasAny(Role.END, Role.SERVICE),
                account);
        List<Trace> traces = new ArrayList<>();
        groups.drain(visits -> traces.addAll(periods.of(visits)));
        account.requireSomeUsed();
        if (periods.foundClosedHours()) {
            account.note("long pauses were taken as closed hours, so rates are per unit of open time, over "
                    + traces.size() + " periods");
        }
        return List.copyOf(traces);
    }

    private Log log(Layout layout, CellReader cells, VisitGroups groups, List<Trace> traces) {
        warnOfUnusedColumns(layout, cells);
        return new Log(
                String.valueOf(file.getFileName()),
                traces,
                layout.known(),
                groups.holdRefusals(),
                layout.names(),
                cells.unit(),
                cells.hasClock(),
                account.read(),
                account.used(),
                account.dropped(),
                account.notes(),
                account.warnings());
    }

    /** A column that the user named may say again what others say, and those then win. */
    private void warnOfUnusedColumns(Layout layout, CellReader cells) {
        BiConsumer<Role, String> warn = (role, why) -> {
            if (options.columns().containsKey(role)) {
                account.warn("the times do not come from the column given to " + role.setting() + ", since " + why);
            }
        };
        if (layout.hasAll(Role.ARRIVAL, Role.START) && !layout.has(Role.OUTCOME)) {
            warn.accept(Role.WAIT, "a wait is taken as the start less the arrival");
        }
        if (layout.has(Role.SERVICE)
                && (layout.has(Role.START) || layout.hasAll(Role.ARRIVAL, Role.WAIT))
                && !layout.has(Role.OUTCOME)) {
            warn.accept(Role.END, "a service is taken to end at its start plus its length");
        }
        if (cells.writesInstantsAs(Notation.Kind.DATED)) {
            warn.accept(Role.DATE, "they have dates of their own");
        }
    }

    private Notation newNotation() {
        return new Notation(options.readings(), rows.separator());
    }

    /** Runs a step whose complaints are about the whole file. Those of {@link Rows} name it themselves. */
    private <T> T inFile(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(file.toString(), 0);
        }
    }
}
