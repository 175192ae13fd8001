package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A log with a row for each interval, which gives its beginning and its number of arrivals. */
final class CountRows implements Shape {
    private static final Pattern RANGE = Pattern.compile(
            "(?i)((?:.*\\s)?\\d{1,2}[:.]\\d\\d(?: ?[ap]m)?) ?(?:[-\u2013]|to) ?\\d{1,2}[:.]\\d\\d(?: ?[ap]m)?");

    /** Months differ in length by a ninth, and are still one step. */
    private static final double UNEVENNESS = 1.15;

    /** A longer stretch without rows is cut into longer intervals. */
    private static final int MOST_EMPTY_INTERVALS = 10_000;

    private final Layout layout;
    private final CellReader cells;
    private final RowFilter filter;
    private final RowAccount account;
    private final Map<GroupKey, List<Line>> groups = new TreeMap<>();

    private record Line(double begins, long arrivals, int rows) {
        Line plus(Line other) {
            return new Line(begins, arrivals + other.arrivals, rows + other.rows);
        }
    }

    CountRows(Layout layout, CellReader cells, RowFilter filter, RowAccount account) {
        this.layout = layout;
        this.cells = cells;
        this.filter = filter;
        this.account = account;
    }

    /** The first time of a cell such as "08:00-08:30", which would otherwise pass for a time with an offset. */
    static String beginningOf(String cell) {
        Matcher range = RANGE.matcher(cell);
        return range.matches() ? range.group(1) : cell;
    }

    @Override
    public void read(int sheet, Rows.Row row) throws UnreadableRow {
        if (!filter.admits(row)) {
            return;
        }
        double begins = cells.instant(row, Role.TIME);
        String text = cells.name(row, Role.COUNT);
        if (Double.isNaN(begins) || text.isEmpty()) {
            account.drop("no " + (text.isEmpty() ? "count" : "time"), 1);
            return;
        }
        double count = cells.number(text);
        if (!(count >= 0 && count <= 1e15) || count != Math.rint(count)) {
            throw new UnreadableRow("the count " + CellText.quoted(text) + " is not a whole number of arrivals");
        }
        Tags tags = Tags.of(sheet, row, layout, cells);
        GroupKey key = cells.groupOf(tags);
        groups.computeIfAbsent(key, unused -> new ArrayList<>())
                .add(new Line(begins + tags.midnight() - key.midnight(), (long) count, 1));
    }

    @Override
    public void finish() {
        groups.replaceAll((key, lines) -> merged(placed(lines)));
    }

    @Override
    public Roles roles() {
        return layout.roles();
    }

    /** The intervals that lie wholly within the window. */
    List<Log.Count> counts(Window window, boolean alwaysOpen) {
        double step = step();
        TimeScale scale = cells.scale();
        List<Log.Count> counts = new ArrayList<>();
        long group = 0;
        for (List<Line> lines : groups.values()) {
            for (int i = 0; i < lines.size(); i++) {
                double from = lines.get(i).begins();
                double next = i + 1 < lines.size() ? lines.get(i + 1).begins() : Double.POSITIVE_INFINITY;
                boolean rowsAreMissing = next - from > UNEVENNESS * step;
                double until = rowsAreMissing ? from + step : next;
                long day = scale.hasClock() && groups.size() == 1
                        ? (long) Math.floor(window.local(from) / Notation.DAY)
                        : group;
                if (window.holds(from, until)) {
                    counts.add(count(day, from, until, lines.get(i).arrivals(), window));
                } else {
                    account.leaveOut(Window.OUTSIDE, lines.get(i).rows());
                }
                if (rowsAreMissing && Double.isFinite(next)) {
                    counts.addAll(between(until, next, step, day, window, alwaysOpen));
                }
            }
            group++;
        }
        account.note("the intervals are " + Text.number(step / scale.unit()) + " long");
        return counts;
    }

    /** Intervals without a row had no arrivals if the system never closes. Otherwise they were not observed. */
    private List<Log.Count> between(
            double from, double until, double step, long day, Window window, boolean alwaysOpen) {
        if (!alwaysOpen) {
            if (until - from < Closures.NIGHT || !cells.hasClock()) {
                account.warn("some intervals have no row, and were taken as closed; " + Setting.ALWAYS_OPEN
                        + " takes them as having had no arrivals");
            }
            return List.of();
        }
        double length = Math.max(step, (until - from) / MOST_EMPTY_INTERVALS);
        List<Log.Count> empty = new ArrayList<>();
        for (double begins = from; begins < until; begins += length) {
            double ends = Math.min(until, begins + length);
            if (window.holds(begins, ends)) {
                empty.add(count(day, begins, ends, 0, window));
            }
        }
        return empty;
    }

    private Log.Count count(long day, double from, double until, long arrivals, Window window) {
        double unit = cells.scale().unit();
        double begins = window.local(from);
        return new Log.Count(day, begins / unit, (begins + until - from) / unit, arrivals);
    }

    /** The median distance between neighbours. */
    private double step() {
        double[] steps = groups.values().stream()
                .flatMapToDouble(lines -> IntStream.range(1, lines.size())
                        .mapToDouble(
                                i -> lines.get(i).begins() - lines.get(i - 1).begins()))
                .sorted()
                .toArray();
        Require.that(steps.length > 0, "", "it takes two intervals of one day to tell their length");
        return steps[(steps.length - 1) / 2];
    }

    /** A clock without dates has come round wherever it falls back. */
    private List<Line> placed(List<Line> lines) {
        Dial dial = cells.dial().orElse(Dial.DAY);
        boolean undated = cells.scale().kind() == Notation.Kind.CLOCK;
        long falls = IntStream.range(1, lines.size())
                .filter(i -> lines.get(i).begins() < lines.get(i - 1).begins())
                .count();
        if ((!undated && dial == Dial.DAY) || 2 * falls >= lines.size() - 1) {
            return lines;
        }
        List<Line> placed = new ArrayList<>();
        double shift = 0;
        for (Line line : lines) {
            double last = placed.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : placed.get(placed.size() - 1).begins();
            if (line.begins() + shift < last) {
                shift += dial.seconds();
            } else if (!undated && line.begins() >= last) {
                shift = 0;
            }
            placed.add(new Line(line.begins() + shift, line.arrivals(), line.rows()));
        }
        if (undated && dial == Dial.DAY && falls > 0) {
            account.warn(
                    "the intervals have no date and start over, which was taken as a new day each time; name a column with "
                            + Setting.DATE + " or " + Setting.GROUP + ", or choose rows with " + Setting.WHERE);
        }
        return placed;
    }

    /** In order of time, with the rows of one interval added up. */
    private List<Line> merged(List<Line> lines) {
        Map<Double, Line> byTime = new TreeMap<>();
        lines.forEach(line -> byTime.merge(line.begins(), line, Line::plus));
        if (byTime.size() < lines.size()) {
            account.warn("some intervals have several rows, whose counts were added; " + Setting.WHERE
                    + " chooses among them, and " + Setting.GROUP + " keeps days apart");
        }
        return List.copyOf(byTime.values());
    }
}
