package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A log with a row for each customer. */
final class CustomerRows implements Shape {
    private final Layout layout;
    private final CellReader cells;
    private final RowFilter filter;
    private final OutcomeWords outcomes;
    private final VisitReader visits;
    private final RowAccount account;
    private final boolean outcomesAreServices;

    /** In a log of gaps, the last arrival of each group. */
    private final Map<GroupKey, Double> lastArrivals = new HashMap<>();

    CustomerRows(
            Layout layout,
            CellReader cells,
            RowFilter filter,
            VisitGroups groups,
            LogOptions options,
            RowAccount account) {
        this.layout = layout;
        this.cells = cells;
        this.filter = filter;
        this.account = account;
        outcomesAreServices = Objects.equals(
                layout.columns().get(Role.OUTCOME), layout.columns().get(Role.SERVICE));
        Require.that(
                options.outcomes().isEmpty() || layout.has(Role.OUTCOME),
                Setting.OUTCOME,
                "is needed, since no column was found with the outcomes "
                        + String.join(", ", options.outcomes().keySet()));
        outcomes = new OutcomeWords(Heading.of(layout.has(Role.OUTCOME) ? layout.name(Role.OUTCOME) : ""), options);
        visits = new VisitReader(layout.roles(), cells, groups, account);
    }

    @Override
    public void read(int sheet, Rows.Row row) throws UnreadableRow {
        if (cells.takeAsDateOfTheNext(row)) {
            account.leaveOut("a date for the rows beneath", 1);
            return;
        }
        // A row that is not asked for still moves the clock.
        double afterGap = layout.has(Role.GAP) ? arrivalAfterGap(sheet, row) : Double.NaN;
        if (!filter.admits(row)) {
            return;
        }
        String word = layout.cell(row, Role.OUTCOME);
        // A column of services that also gives the outcomes has only some values that are words.
        Optional<Ending> ending = outcomesAreServices ? outcomes.meaning(word) : outcomes.read(word);
        if (ending.equals(Optional.of(Ending.NO_VISIT))) {
            account.leaveOut(
                    "the outcome " + CellText.quoted(word.toLowerCase(Locale.ROOT)) + " is that of no whole visit", 1);
            return;
        }
        double arrival = layout.has(Role.GAP) ? afterGap : cells.instant(row, Role.ARRIVAL);
        double start = cells.instant(row, Role.START);
        RowTimes times = new RowTimes(
                start > 0 || layout.spareArrival().isEmpty() ? arrival : cells.spareArrival(row),
                start,
                layout.has(Role.STAY)
                        ? RowTimes.tidy(arrival + cells.duration(row, Role.STAY))
                        : cells.instant(row, Role.END),
                cells.duration(row, Role.WAIT),
                cells.duration(row, Role.SERVICE));
        visits.read(times, ending, Tags.of(sheet, row, layout, cells));
    }

    @Override
    public void finish() {
        outcomes.report(account);
        if (layout.has(Role.GAP)) {
            account.note("the arrivals are the sums of the gaps in '" + layout.name(Role.GAP)
                    + "', in the order of the rows");
        }
    }

    @Override
    public Roles roles() {
        return layout.roles();
    }

    /** The first customer may have no gap. */
    private double arrivalAfterGap(int sheet, Rows.Row row) throws UnreadableRow {
        double gap = cells.duration(row, Role.GAP);
        GroupKey group = cells.groupOf(Tags.of(sheet, row, layout, cells));
        if (gap < 0 || (Double.isNaN(gap) && lastArrivals.containsKey(group))) {
            throw new UnreadableRow("the gap is " + (gap < 0 ? "negative" : "missing"));
        }
        return lastArrivals.merge(group, Double.isNaN(gap) ? 0 : gap, (last, more) -> RowTimes.tidy(last + more));
    }
}
