package dev.lindley.study.log;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The offsets from UTC that a log's times have shown, by which a time on the log's own clock is found. */
final class LocalClock {
    private static final double QUARTER_HOUR = 900;

    /** By the quarter of an hour from 1970, in UTC. Offsets change only between those. */
    private final NavigableMap<Long, Integer> offsets = new TreeMap<>();

    private boolean mixed;

    void see(double utc, int offset) {
        Integer before = offsets.put(quarter(utc), offset);
        mixed |= before != null && before != offset;
    }

    /** Whether rows of the same time have different offsets, so that the log has no one clock. */
    boolean isMixed() {
        return mixed;
    }

    double local(double utc) {
        return utc + offsetNear(utc);
    }

    double utc(double local) {
        return local - offsetNear(local - offsetNear(local));
    }

    /** That of the nearest row. */
    private int offsetNear(double utc) {
        long quarter = quarter(utc);
        return Stream.of(offsets.floorEntry(quarter), offsets.ceilingEntry(quarter))
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - quarter)))
                .map(Map.Entry::getValue)
                .orElse(0);
    }

    boolean isUtc() {
        return offsets.isEmpty();
    }

    private static long quarter(double time) {
        return (long) Math.floor(time / QUARTER_HOUR);
    }
}
