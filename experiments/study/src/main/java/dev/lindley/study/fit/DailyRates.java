package dev.lindley.study.fit;

import dev.lindley.model.Trace;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Unit;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A log's arrivals by day: those of the calendar, or else its groups in their order. */
final class DailyRates {
    /** A day that is observed much less than most may hold only the quiet or the busy hours. */
    private static final double WHOLE_ENOUGH = 0.7;

    private static final int MOST_DAYS_OF_A_PERIOD = 100_000;

    private final NavigableMap<Long, Fitted.Period> days = new TreeMap<>();

    private DailyRates() {}

    /** Each period starts at the number of its day. */
    static List<Fitted.Period> of(Log log) {
        DailyRates rates = new DailyRates();
        log.counts().forEach(count -> rates.add(count.day(), (double) count.arrivals(), count.until() - count.from()));
        double day = 86_400 / log.unit().map(Unit::seconds).orElse(1.0);
        List<Trace> traces = log.traces();
        boolean followEachOther = IntStream.range(1, traces.size())
                .allMatch(k -> traces.get(k).from() >= traces.get(k - 1).closing());
        for (int k = 0; k < traces.size(); k++) {
            Trace trace = traces.get(k);
            if (log.clock() && followEachOther && trace.closing() - trace.from() < MOST_DAYS_OF_A_PERIOD * day) {
                rates.addByCalendar(trace, day);
            } else {
                rates.add(k, trace.arrivals(), trace.closing() - trace.from());
            }
        }
        return rates.wholeDays();
    }

    private void addByCalendar(Trace trace, double day) {
        int next = 0;
        for (long number = (long) Math.floor(trace.from() / day); (double) number * day <= trace.closing(); number++) {
            double ends = (double) (number + 1) * day;
            int arrivals = 0;
            for (; next < trace.size() && trace.arrival(next) < ends; next++) {
                arrivals += trace.arrival(next) > trace.from() ? 1 : 0;
            }
            add(number, arrivals, Math.min(ends, trace.closing()) - Math.max(ends - day, trace.from()));
        }
    }

    private void add(long day, double arrivals, double time) {
        days.merge(
                day,
                new Fitted.Period((double) day, false, arrivals, time),
                (one, other) -> new Fitted.Period(
                        one.start(), false, one.arrivals() + other.arrivals(), one.time() + other.time()));
    }

    private List<Fitted.Period> wholeDays() {
        double[] times =
                days.values().stream().mapToDouble(Fitted.Period::time).sorted().toArray();
        return days.values().stream()
                .filter(day -> day.time() > 0 && day.time() >= WHOLE_ENOUGH * times[times.length / 2])
                .toList();
    }
}
