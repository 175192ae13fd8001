package dev.lindley.study.fit;

import dev.lindley.model.Trace;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Unit;
import java.util.List;
import java.util.stream.IntStream;

/** The arrival rate by hour of the day, or for a short or undated log by equal parts of each period. */
final class RateProfile {
    private static final int HOURS = 24;
    private static final int ARRIVALS_PER_PART = 20;

    private final boolean hourly;
    private final double width;
    private final double[] arrivals;
    private final double[] time;

    private RateProfile(boolean hourly, int bins, double width) {
        this.hourly = hourly;
        this.width = width;
        this.arrivals = new double[bins];
        this.time = new double[bins];
    }

    static List<Fitted.Period> of(Log log) {
        double longest = log.traces().stream()
                .mapToDouble(trace -> trace.closing() - trace.from())
                .max()
                .orElse(0);
        if (!(longest > 0)) {
            return List.of();
        }
        double hour = 3600 / log.unit().map(Unit::seconds).orElse(1.0);
        int parts = (int) Math.max(2, Math.min(HOURS, log.used() / ARRIVALS_PER_PART));
        RateProfile profile = log.clock() && longest >= 4 * hour
                ? new RateProfile(true, HOURS, hour)
                : new RateProfile(false, parts, longest / parts);
        log.traces().forEach(profile::add);
        return profile.periods();
    }

    /** An interval counts in the hour in which it begins. Without a clock, or over a few hours, each is a part of its own. */
    static List<Fitted.Period> ofCounts(Log log) {
        double hour = 3600 / log.unit().map(Unit::seconds).orElse(1.0);
        List<Log.Count> counts = log.counts();
        boolean hourly = log.clock()
                && counts.size() > HOURS
                && counts.get(0).until() - counts.get(0).from() <= 1.01 * hour;
        if (!hourly) {
            return counts.stream()
                    .map(count -> new Fitted.Period(
                            count.from() - counts.get(0).from(),
                            false,
                            (double) count.arrivals(),
                            count.until() - count.from()))
                    .toList();
        }
        RateProfile profile = new RateProfile(true, HOURS, hour);
        for (Log.Count count : counts) {
            int bin = Math.floorMod((long) Math.floor(count.from() / hour + 1e-6), HOURS);
            profile.arrivals[bin] += (double) count.arrivals();
            profile.time[bin] += count.until() - count.from();
        }
        return profile.periods();
    }

    private void add(Trace trace) {
        int bins = time.length;
        double origin = hourly ? Math.floor(trace.from() / (HOURS * width)) * HOURS * width : trace.from();
        for (int k = 0; origin + k * width < trace.closing() && (hourly || k < bins); k++) {
            time[k % bins] += Math.max(
                    0,
                    Math.min(trace.closing(), origin + (k + 1) * width) - Math.max(trace.from(), origin + k * width));
        }
        for (int i = 0; i < trace.size(); i++) {
            int k = (int) ((trace.arrival(i) - origin) / width);
            if (trace.arrival(i) > trace.from()) {
                arrivals[hourly ? k % bins : Math.min(k, bins - 1)]++;
            }
        }
    }

    private List<Fitted.Period> periods() {
        return IntStream.range(0, time.length)
                .filter(k -> time[k] > 0)
                .mapToObj(k -> new Fitted.Period(hourly ? k : k * width, hourly, arrivals[k], time[k]))
                .toList();
    }
}
