package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Looks in a group's visits, which are in order of arrival, for signs that the log is faulty or is being misread. */
record Oddities(Visits visits, Layout layout, Roles given, RowAccount account) {
    private static final int FEWEST = 10;

    /** One service stands out if it is this many times the next, and this share of them all. */
    private static final int TIMES_THE_NEXT = 10;

    private static final double SHARE_OF_ALL = 0.1;

    /** Zeros stand out if they are this many times as common as the next length up. */
    private static final int TIMES_AS_COMMON = 5;

    /** Dates that are read as plain numbers lose their unit and their nights. */
    void questionPlainNumbers() {
        if (visits.size() < 2) {
            return;
        }
        double first = visits.arrival(0);
        double last = visits.arrival(visits.size() - 1);
        if (Epoch.SPREADSHEET.spans(first, last)) {
            questionSpreadsheetDates(first, last);
        }
        boolean hasNights = IntStream.range(1, visits.size())
                .anyMatch(i -> Epoch.UNIX.seconds(visits.arrival(i)) - Epoch.UNIX.seconds(visits.arrival(i - 1))
                        > Closures.NIGHT);
        if (Epoch.UNIX.spans(first, last) && hasNights) {
            account.warn(
                    "the times were read as plain numbers, so their long pauses count as open time; they look like Unix time"
                            + Epoch.UNIX.choice());
        }
    }

    void questionServices() {
        if (given.known().contains(Role.SERVICE) && services().count() >= FEWEST) {
            questionLongest();
            questionZeros();
            questionRepeats();
        }
    }

    /** Beside durations in seconds, days would make every visit outlast the whole log. */
    private void questionSpreadsheetDates(double first, double last) {
        double stay = all().mapToDouble(i -> visits.end(i) - visits.arrival(i))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        if (given.hasAny(Role.SERVICE, Role.WAIT) && visits.size() > 2 && stay > 20 * (last - first) / visits.size()) {
            throw new BadInputException("times such as " + Text.number(first, 10)
                    + " may be a spreadsheet's dates, in another unit than the durations" + Epoch.SPREADSHEET.choice());
        }
        if (visits.arrivals().anyMatch(time -> time != Math.rint(time))) {
            account.warn("the times were read as plain numbers, but may be a spreadsheet's dates, which count days"
                    + Epoch.SPREADSHEET.choice());
        }
    }

    private void questionLongest() {
        double longest = services().max().orElseThrow();
        if (longest > SHARE_OF_ALL * services().sum()
                && services()
                                .filter(length -> TIMES_THE_NEXT * length > longest)
                                .count()
                        == 1) {
            account.warn(
                    "one service is over " + TIMES_THE_NEXT
                            + " times as long as any other, and weighs on every result; if it is a slip, such as a wrong date, mend its row");
        }
    }

    private void questionZeros() {
        long zeros = services().filter(length -> length == 0).count();
        double shortest = services().filter(length -> length > 0).min().orElse(0);
        long next = services()
                .filter(length -> length > 0 && length < 1.5 * shortest)
                .count();
        if (!layout.has(Role.OUTCOME) && zeros > TIMES_AS_COMMON * next) {
            String column = layout.has(Role.SERVICE) ? layout.name(Role.SERVICE) : "";
            account.warn(
                    "many services took no time at all, and were counted as services; if those customers left unserved, "
                            + (column.isEmpty()
                                    ? "name a column that says so with " + Setting.OUTCOME
                                    : "give '" + column + "' to both " + Setting.SERVICE + " and " + Setting.OUTCOME
                                            + ", with " + Setting.ABANDONED + " 0"));
        }
    }

    /** Where only the clock is coarse, those who arrive together mostly leave apart. */
    private void questionRepeats() {
        int[] tied = IntStream.range(1, visits.size())
                .filter(i -> visits.gap(i) == 0)
                .toArray();
        long repeats = Arrays.stream(tied)
                .filter(i -> visits.start(i) == visits.start(i - 1) && visits.end(i) == visits.end(i - 1))
                .count();
        if (given.has(Role.ARRIVAL) && repeats >= FEWEST && 4 * repeats > 3L * tied.length) {
            account.warn(
                    "many rows have just the same times as another, and were counted as customers of their own; if a part of the log is there twice, remove it");
        }
    }

    private DoubleStream services() {
        return all().filter(i -> visits.fate(i) == Fate.SERVED)
                .mapToDouble(i -> visits.end(i) - visits.start(i))
                .filter(Double::isFinite);
    }

    private IntStream all() {
        return IntStream.range(0, visits.size());
    }
}
