package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads a log in passes: its head for the columns, then as much as settles its notation, then every row. */
final class LogReader {
    private static final int ROWS_TO_LEARN_FROM = 2000;

    private final Path file;
    private final RowAccount account = new RowAccount();
    private final LogTable table;
    private final LogOptions options;
    private final Layout layout;
    private final Notation notation;

    LogReader(Path file, LogOptions given) {
        this.file = file;
        LogTable plain = LogTable.of(file, given, account);
        Dialect dialect = Dialect.of(plain.head());
        options = dialect.missing().stream().reduce(given, LogOptions::withMissing, (one, other) -> other);
        table = dialect.missing().isEmpty() ? plain : LogTable.of(file, options, account);
        dialect.note().ifPresent(account::note);
        layout = inFile(() -> new RoleFinder(table.head(), dialect, options, account).layout());
        notation = new Notation(options.readings(), table.separator());
    }

    Log read() {
        List<Condition> conditions = inFile(() -> options.where().stream()
                .map(text -> new Condition(text, table.head(), notation))
                .toList());
        Dial dial = learnNotation(conditions).decide(layout.has(Role.DATE), account);
        // The units are found while an ambiguous cell is no error yet, so that such an error names its line.
        Map<Role, Unit> units = inFile(new ColumnUnits(layout, notation, options, account)::find);
        notation.settle();
        CellReader cells = new CellReader(layout, notation, dial, units, options);
        VisitGroups groups = new VisitGroups(cells);
        Set<Role> stages = layout.has(Role.EVENT) ? EventRows.stagesIn(table, layout, options) : Set.of();
        Shape shape = inFile(() -> shape(stages, cells, filter(conditions, dial), groups));
        table.scan(new RowReader(layout, shape, account));
        inFile(() -> finished(shape));
        account.requireMostlyReadable(file);
        new UnusedColumns(layout, shape.roles(), options, account)
                .report(cells, conditions.stream().map(Condition::column).collect(Collectors.toSet()));
        return inFile(() -> {
            account.requireSomeUsed();
            Window window = window(cells);
            return shape instanceof CountRows counts
                    ? log(
                            cells,
                            Set.of(Role.COUNT),
                            false,
                            List.of(),
                            List.of(),
                            counts.counts(window, options.alwaysOpen()))
                    : ofVisits(shape.roles(), cells, dial, window, groups);
        });
    }

    /** Reads on for as long as the decimal mark, the order of day and month or the kind of clock is in doubt. */
    private ClockEvidence learnNotation(List<Condition> conditions) {
        ClockEvidence clock = new ClockEvidence(notation, options.readings());
        List<Integer> instants = layout.columnsOf(Role::isInstant);
        Asides asides = new Asides(layout);
        long firstLine = table.head().firstLine();
        table.scan((sheet, row, isData) -> {
            if (isData && asides.reason(row).isEmpty()) {
                layout.columns().forEach((role, column) -> notation.learn(role, row.cell(column)));
                conditions.forEach(condition -> condition.teach(row));
                for (int column : instants) {
                    String cell = layout.instant(row.cell(column));
                    if (!options.isMissing(cell)) {
                        clock.see(cell, column == instants.get(0));
                    }
                }
            }
            return row.line() < firstLine + ROWS_TO_LEARN_FROM || notation.isInDoubt() || clock.isInDoubt();
        });
        return clock;
    }

    private RowFilter filter(List<Condition> conditions, Dial dial) {
        for (Condition condition : conditions) {
            condition.bind();
            Require.that(
                    dial == Dial.DAY
                            || !condition.comparesTimesOfDay()
                            || !layout.columnsOf(Role::isInstant).contains(condition.column()),
                    Setting.WHERE,
                    "cannot compare the times of a clock that comes round within the day; choose the hours with "
                            + Setting.FROM + " and " + Setting.UNTIL);
        }
        return new RowFilter(layout, conditions, account);
    }

    private Shape shape(Set<Role> stages, CellReader cells, RowFilter filter, VisitGroups groups) {
        if (layout.has(Role.EVENT)) {
            return new EventRows(layout, stages, cells, filter, groups, options, account);
        }
        if (layout.has(Role.COUNT)) {
            Require.that(options.outcomes().isEmpty(), Setting.COUNT, "gives no outcomes that words could name");
            return new CountRows(layout, cells, filter, account);
        }
        return new CustomerRows(layout, cells, filter, groups, options, account);
    }

    private static Shape finished(Shape shape) {
        shape.finish();
        return shape;
    }

    private Window window(CellReader cells) {
        boolean severalDays = layout.has(Role.COUNT) || options.readings().contains(Reading.DAYS_IN_ORDER);
        Window window = new Window(options, cells.scale(), severalDays, notation, cells.localClock());
        if (cells.localClock().isMixed() && (window.hasOpening() || window.hasClosing())) {
            account.warn("the rows have different offsets from UTC at the same time, so the log has no one clock; give "
                    + Setting.FROM + " and " + Setting.UNTIL + " with an offset");
        }
        return window;
    }

    private Log ofVisits(Roles given, CellReader cells, Dial dial, Window window, VisitGroups groups) {
        boolean mayBeDates = cells.writesInstantsAs(Notation.Kind.NUMBER)
                && !options.readings().contains(Reading.PLAIN_NUMBERS);
        Ordering ordering = new Ordering(cells.scale(), dial, given, options, account);
        Periods periods = new Periods(cells.scale(), window, options, given, groups, account);
        groups.drain(visits -> {
            if (cells.hasUndatedClock() && layout.has(Role.DATE) && dial == Dial.DAY) {
                NightShifts.place(visits, account);
            }
            ordering.apply(visits);
            Oddities oddities = new Oddities(visits, layout, given, account);
            if (mayBeDates) {
                oddities.questionPlainNumbers();
            }
            oddities.questionServices();
            periods.add(visits);
        });
        periods.report();
        return log(cells, given.known(), groups.holdRefusals(), periods.traces(), periods.particulars(), List.of());
    }

    private Log log(
            CellReader cells,
            Set<Role> known,
            boolean holdsRefusals,
            List<Trace> traces,
            List<Particulars> particulars,
            List<Log.Count> counts) {
        account.requireSomeUsed();
        return new Log(
                String.valueOf(file.getFileName()),
                traces,
                known,
                holdsRefusals,
                layout.names(),
                cells.unit(),
                cells.scale().hasClock(),
                account.read(),
                account.used(),
                account.dropped(),
                account.notes(),
                account.warnings(),
                particulars,
                List.copyOf(counts));
    }

    /** Runs a step whose complaints are about the whole file. Those of {@link LogTable} name it themselves. */
    private <T> T inFile(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(file.toString(), 0);
        }
    }
}
