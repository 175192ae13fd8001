package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a log into visits, from whichever of the times and durations it has. */
final class RowReader {
    private static final int MOST_GROUPS = 100_000;

    final Map<String, Visits> groups = new TreeMap<>();
    final Cells cells;

    boolean sawRefusal;

    private final Layout layout;
    private final Notation notation;
    private final Tallies tallies;
    private final List<Condition> conditions;
    private final int stationColumn;
    private @Nullable String station;
    private long unreadable;
    private String firstUnreadable = "";

    RowReader(Layout layout, Notation notation, LogOptions options, Predicate<String> missing, Tallies tallies) {
        this.layout = layout;
        this.notation = notation;
        this.tallies = tallies;
        cells = new Cells(layout, notation, options, missing);
        conditions = options.where().stream()
                .map(text -> new Condition(text, layout))
                .toList();
        int column = layout.headings.indexOf("station");
        stationColumn = Objects.equals(layout.columns.get(Role.GROUP), column) || !layout.headings.contains("customer")
                ? -1
                : column;
    }

    void read(Rows.Row row) {
        if ((row.cell(0).startsWith("#") && !row.cell(0).matches("#\\d+|#N/A"))
                || row.cells().equals(layout.headings)) {
            return;
        }
        tallies.read++;
        for (Condition condition : conditions) {
            if (!condition.holds(row, notation)) {
                tallies.drop("not " + condition.text);
                return;
            }
        }
        try {
            for (int i = layout.headings.size(); i < row.cells().size() && !layout.headings.isEmpty(); i++) {
                if (!row.cell(i).isEmpty()) {
                    throw new Cells.Unreadable(
                            "it has more cells than the header (a decimal comma in a comma-separated file must be quoted)");
                }
            }
            visit(row);
        } catch (Cells.Unreadable e) {
            if (unreadable++ == 0) {
                firstUnreadable = "line " + row.line() + ": " + e.getMessage();
            }
            tallies.drop("unreadable, the first at " + firstUnreadable);
        }
    }

    /** A few bad rows are dropped and counted; many mean that the file is being misread. */
    void requireMostlyReadable() {
        if (unreadable > 0 && (tallies.used() == 0 || unreadable > Math.max(2, tallies.used() / 10))) {
            throw new BadInputException(firstUnreadable + " (" + Text.count(unreadable)
                    + " rows are unreadable); if that text means \"did not happen\", give it to --missing");
        }
    }

    /** Days since 1900 beside durations in seconds or minutes would make every visit outlast the whole log. */
    void refuseSpreadsheetDates() {
        for (Visits visits : cells.kind == Notation.Kind.NUMBER && (layout.has(Role.SERVICE) || layout.has(Role.WAIT))
                ? groups.values()
                : List.<Visits>of()) {
            DoubleSummaryStatistics arrivals =
                    Arrays.stream(visits.arrivals, 0, visits.size).summaryStatistics();
            double stay = IntStream.range(0, visits.size)
                    .mapToDouble(i -> visits.ends[i] - visits.arrivals[i])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            boolean suspect = visits.size > 2
                    && arrivals.getMin() > Cells.SERIAL_OF_1970
                    && arrivals.getMax() < 70_000
                    && stay > 20 * (arrivals.getMax() - arrivals.getMin()) / visits.size
                    && arrivals.getMax() - arrivals.getMin() < 400;
            Require.that(
                    !suspect,
                    "",
                    "times such as " + Text.number(arrivals.getMin(), 10)
                            + " may be a spreadsheet's dates, in another unit than the durations; give --read-as spreadsheet-dates or --read-as plain-numbers");
        }
    }

    private void visit(Rows.Row row) throws Cells.Unreadable {
        Outcome stated = cells.outcome(row);
        double arrival = cells.instant(row, Role.ARRIVAL);
        double start = cells.instant(row, Role.START);
        double end = cells.instant(row, Role.END);
        double wait = cells.duration(row, Role.WAIT);
        double service = cells.duration(row, Role.SERVICE);
        double earlier = Double.isNaN(arrival) ? start : arrival;
        if (start == 0
                && arrival > 0
                && (end == 0 || !isMidnight(arrival))
                && (cells.kind == Notation.Kind.CLOCK || !(end > 0))) {
            tallies.mend("had a start of zero, taken as \"did not happen\"");
            start = Double.NaN;
        }
        if (end == 0 && earlier > 0 && !(isMidnight(start) || (!layout.has(Role.START) && isMidnight(earlier)))) {
            tallies.mend("had an end of zero, taken as \"did not happen\"");
            end = Double.NaN;
        }
        if (cells.kind == Notation.Kind.CLOCK) {
            start = afterMidnight(start, arrival);
            end = afterMidnight(end, Double.isNaN(start) ? arrival : start);
        }
        boolean unserved = stated != null && stated != Outcome.SERVED && stated != Outcome.PRESENT;
        if (!layout.has(Role.START) && !unserved) {
            start = layout.has(Role.WAIT) && layout.has(Role.ARRIVAL) ? tidy(arrival + wait) : tidy(end - service);
        }
        if (!layout.has(Role.ARRIVAL)) {
            arrival = layout.has(Role.START) || layout.has(Role.END)
                    ? layout.has(Role.WAIT) ? tidy(start - wait) : Double.isNaN(start) ? end : start
                    : 0;
            start = layout.has(Role.START) || layout.has(Role.END) || unserved
                    ? start
                    : layout.has(Role.WAIT) ? wait : 0;
        } else if (!layout.has(Role.START)
                && !layout.has(Role.WAIT)
                && !layout.has(Role.END)
                && layout.has(Role.SERVICE)) {
            start = arrival;
        }
        if (!Double.isNaN(service + start) && !(layout.has(Role.END) && Double.isNaN(end))) {
            end = tidy(start + service);
        }
        if (Double.isNaN(arrival)) {
            tallies.drop("no " + (layout.has(Role.ARRIVAL) ? "arrival" : "start") + " time");
        } else if (!unserved && Double.isNaN(start) && service > 0) {
            tallies.drop("a service with no start or wait");
        } else if (wait < 0 || service < 0) {
            tallies.drop("a negative duration");
        } else if (unserved) {
            leave(
                    row,
                    arrival,
                    Double.isNaN(wait) || (end > arrival && Double.isNaN(start)) ? end : tidy(arrival + wait),
                    requireNonNull(stated));
        } else if (end < start || (Double.isNaN(start) && end < arrival)) {
            tallies.drop("the end is before the start");
        } else if (Double.isNaN(start)
                && !Double.isNaN(end)
                && (layout.has(Role.START) || layout.has(Role.WAIT) || layout.has(Role.SERVICE))) {
            if (stated == null && layout.has(Role.START)) {
                tallies.mend("had an end but no start, taken as having left unserved");
                leave(row, arrival, end, end > arrival ? Outcome.ABANDONED : Outcome.REFUSED);
            } else {
                tallies.drop("served, but with no start");
            }
        } else if (Double.isNaN(end)
                && (layout.has(Role.END) || layout.has(Role.SERVICE))
                && stated == Outcome.SERVED) {
            tallies.drop("served, but with no time of service");
        } else {
            add(row, arrival, start, end, Double.isNaN(end) ? Outcome.PRESENT : Outcome.SERVED);
        }
    }

    private void leave(Rows.Row row, double arrival, double end, Outcome outcome) throws Cells.Unreadable {
        boolean waited = outcome == Outcome.ABANDONED && end > arrival;
        if (outcome == Outcome.ABANDONED && !waited) {
            tallies.mend("abandoned with no time in the line, which counts as an arrival but says nothing of patience");
        }
        sawRefusal |= outcome == Outcome.REFUSED;
        add(
                row,
                arrival,
                Double.NaN,
                waited ? end : arrival,
                waited || outcome == Outcome.REFUSED ? outcome : Outcome.BALKED);
    }

    private void add(Rows.Row row, double arrival, double start, double end, Outcome outcome) throws Cells.Unreadable {
        double midnight = layout.has(Role.DATE) && cells.kind != Notation.Kind.DATED
                ? Notation.DAY * notation.day(cells.cell(row, Role.DATE))
                : 0;
        if (Double.isNaN(midnight)) {
            throw new Cells.Unreadable("'" + cells.cell(row, Role.DATE) + "' is not a date");
        }
        if (stationColumn >= 0 && !row.cell(stationColumn).equals(station)) {
            Require.that(
                    station == null, "", "the log holds several stations; choose one with --where station=" + station);
            station = row.cell(stationColumn);
        }
        // Plain numbers have no known unit, so with a date they count from each day's own start.
        boolean ownClock = cells.kind != Notation.Kind.CLOCK && midnight != 0;
        double shift = ownClock ? 0 : midnight;
        groups.computeIfAbsent(cells.cell(row, Role.GROUP) + (ownClock ? " " + midnight : ""), key -> {
                    Require.that(
                            groups.size() < MOST_GROUPS, "--group", "there are more than the limit of 100,000 groups");
                    return new Visits();
                })
                .add(shift + arrival, shift + start, shift + end, outcome);
    }

    /** Whether a 0:00:00 after this clock time is plausibly midnight itself. */
    private boolean isMidnight(double before) {
        return cells.kind == Notation.Kind.CLOCK && before > Notation.DAY - 3600;
    }

    private double afterMidnight(double time, double earlier) {
        if (!(earlier - time > Notation.DAY / 2)) {
            return time;
        }
        tallies.mend("crossed midnight");
        return time + Notation.DAY;
    }

    /** Rounds a sum to 15 digits, so that 0.1 + 0.2 ties with a logged 0.3. */
    private static double tidy(double sum) {
        int digits = 14 - (int) Math.floor(Math.log10(Math.abs(sum)));
        if (!Double.isFinite(sum) || digits < 0 || digits > 22) {
            return sum;
        }
        double scale = Math.pow(10, digits);
        return Math.rint(sum * scale) / scale;
    }
}
