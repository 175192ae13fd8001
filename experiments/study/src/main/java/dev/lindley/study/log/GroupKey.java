package dev.lindley.study.log;

import java.util.Comparator;

/**
 * A part of a log with a clock of its own: a sheet, a replication, or a day whose times are plain numbers.
 *
 * @param midnight 0 unless the date is what sets it apart
 */
record GroupKey(int sheet, String name, double midnight) implements Comparable<GroupKey> {
    /** Shorter names first, so that day 2 comes before day 10. */
    private static final Comparator<GroupKey> ORDER = Comparator.comparingInt(GroupKey::sheet)
            .thenComparingInt(key -> key.name.length())
            .thenComparing(GroupKey::name)
            .thenComparingDouble(GroupKey::midnight);

    @Override
    public int compareTo(GroupKey other) {
        return ORDER.compare(this, other);
    }
}
