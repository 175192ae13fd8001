package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The visits of one station, by group: a replication, or a day with a clock of its own. */
final class VisitGroups {
    private static final int MOST_GROUPS = 100_000;
    /** A spreadsheet's count of days in the year 2091. */
    private static final int LATEST_SERIAL = 70_000;

    private static final int MOST_DAYS_OF_A_LOG = 400;

    private final Layout layout;
    private final CellReader cells;
    private final Map<String, Visits> groups = new TreeMap<>();
    private final OptionalInt stationColumn;
    private @Nullable String station;
    private boolean holdRefusals;

    VisitGroups(Layout layout, CellReader cells) {
        this.layout = layout;
        this.cells = cells;
        this.stationColumn = stationColumn(layout);
    }

    void add(Rows.Row row, Visit visit) throws UnreadableRow {
        holdRefusals |= visit.outcome() == Outcome.REFUSED;
        double midnight = cells.midnight(row);
        requireOneStation(row);
        String group = layout.cell(row, Role.GROUP);
        if (midnight == 0 || cells.writesInstantsAs(Notation.Kind.CLOCK)) {
            visitsOf(group).add(visit, midnight);
        } else {
            // Plain numbers have no known unit, so with a date they count from each day's own start.
            visitsOf(group + " " + midnight).add(visit, 0);
        }
    }

    boolean holdRefusals() {
        return holdRefusals;
    }

    /** Hands over each group and lets go of it, so that a long log is not in memory twice. */
    void drain(Consumer<Visits> taker) {
        for (Iterator<Visits> each = groups.values().iterator(); each.hasNext(); each.remove()) {
            taker.accept(each.next());
        }
    }

    /** Days since 1900 beside durations in seconds or minutes would make every visit outlast the whole log. */
    void refuseSpreadsheetDates() {
        if (cells.writesInstantsAs(Notation.Kind.NUMBER) && layout.hasAny(Role.SERVICE, Role.WAIT)) {
            groups.values().forEach(VisitGroups::refuseSpreadsheetDates);
        }
    }

    private static void refuseSpreadsheetDates(Visits visits) {
        DoubleSummaryStatistics arrivals = visits.arrivals().summaryStatistics();
        double span = arrivals.getMax() - arrivals.getMin();
        boolean likeDates = arrivals.getMin() > CellReader.SERIAL_OF_1970
                && arrivals.getMax() < LATEST_SERIAL
                && span < MOST_DAYS_OF_A_LOG;
        double stay = IntStream.range(0, visits.size())
                .mapToDouble(i -> visits.end(i) - visits.arrival(i))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        if (likeDates && visits.size() > 2 && stay > 20 * span / visits.size()) {
            throw new BadInputException("times such as " + Text.number(arrivals.getMin(), 10)
                    + " may be a spreadsheet's dates, in another unit than the durations; give "
                    + Readings.either(LogOptions.Reading.SPREADSHEET_DATES, LogOptions.Reading.PLAIN_NUMBERS));
        }
    }

    /** Lindley's own trace of a network has a row for each visit to each station. */
    private static OptionalInt stationColumn(Layout layout) {
        boolean ownTrace = layout.table().headings().contains("customer");
        return layout.table()
                .headed("station"::equals)
                .limit(1)
                .filter(column -> ownTrace && !Objects.equals(layout.columns().get(Role.GROUP), column))
                .findFirst();
    }

    private void requireOneStation(Rows.Row row) {
        if (stationColumn.isEmpty()) {
            return;
        }
        String here = row.cell(stationColumn.getAsInt());
        if (station != null && !station.equals(here)) {
            throw new BadInputException(
                    "the log holds several stations; choose one with " + Setting.WHERE + " station=" + station);
        }
        station = here;
    }

    private Visits visitsOf(String group) {
        return groups.computeIfAbsent(group, unused -> {
            Require.that(
                    groups.size() < MOST_GROUPS,
                    Setting.GROUP,
                    "there are more than the limit of " + Text.count(MOST_GROUPS) + " groups");
            return new Visits();
        });
    }
}
