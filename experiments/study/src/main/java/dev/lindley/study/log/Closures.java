package dev.lindley.study.log;

import java.util.stream.IntStream;

/**
 * Tells a system's closed hours from its quiet ones. Closed hours come round: they are the times of day that lie in a long
 * pause on nearly every day. A system that has none never closes, and its pauses are quiet ones unless they are longer than a day.
 */
final class Closures {
    /** A stretch of the day this long without any arrival is a night beyond doubt. */
    static final double NIGHT = 6 * 3600;

    private static final double SHORTEST = 2 * 3600;
    private static final int GAPS_IN_A_LONG_PAUSE = 30;
    private static final int MOST_GAPS_FOR_MEDIAN = 100_000;
    private static final int SLOTS = 96;
    private static final double SLOT = Notation.DAY / SLOTS;

    /** The share of days on which a time must be in a pause, and the days that it takes if some arrival came then. */
    private static final double NEARLY_ALL = 0.8;

    private static final int DAYS_TO_OUTWEIGH_STRAYS = 5;

    /** A night is no chance if this many arrivals were due in it, at three a day or more. */
    private static final int ARRIVALS_MISSED = 15;

    /** What a pause between two arrivals was. */
    enum Pause {
        ORDINARY,
        QUIET,
        PERHAPS_CLOSED,
        CLOSED
    }

    private final Visits visits;
    private final Window window;
    private final boolean[] closed = new boolean[SLOTS];
    private final double days;
    private final double emptyStretch;
    private final double longestOrdinary;

    /** The visits must be in order of arrival. */
    Closures(Visits visits, Window window) {
        this.visits = visits;
        this.window = window;
        boolean[] busy = new boolean[SLOTS];
        visits.arrivals().forEach(arrival -> busy[slot(arrival)] = true);
        emptyStretch = SLOT * longestRunWithout(busy);
        days = visits.size() == 0 ? 0 : (visits.arrival(visits.size() - 1) - visits.arrival(0)) / Notation.DAY;
        boolean evidentNights = emptyStretch >= NIGHT
                && visits.size() >= 3 * days
                && visits.size() * emptyStretch / Notation.DAY >= ARRIVALS_MISSED;
        double usual = Math.max(SHORTEST, GAPS_IN_A_LONG_PAUSE * medianGap());
        longestOrdinary = evidentNights ? Math.min(usual, emptyStretch) : usual;
        findClosedSlots(busy);
    }

    /** Whether so long a time before the first arrival, or after the last, was closed too. */
    boolean isClosedFor(double length) {
        return length > longestOrdinary && everCloses();
    }

    /** The pause that ends with this visit's arrival. */
    Pause before(int i) {
        double length = visits.gap(i);
        if (length <= longestOrdinary) {
            return Pause.ORDINARY;
        }
        if (emptyStretch >= NIGHT && length >= NIGHT && slotsWithin(i).anyMatch(slot -> closed[slot])) {
            return Pause.CLOSED;
        }

        // Within one day nothing can come round, and only a window says that it was all open.
        boolean isBreak = days < 1 && !(window.hasOpening() && window.hasClosing());
        return everCloses() || isBreak || length > Notation.DAY ? Pause.PERHAPS_CLOSED : Pause.QUIET;
    }

    private boolean everCloses() {
        return IntStream.range(0, SLOTS).anyMatch(slot -> closed[slot]);
    }

    /** A time that has come round only once is closed if its pause was a whole night. */
    private void findClosedSlots(boolean[] busy) {
        int[] pauses = new int[SLOTS];
        int[] passes = new int[SLOTS];
        boolean[] inNight = new boolean[SLOTS];
        for (int i = 1; i < visits.size(); i++) {
            boolean isLong = visits.gap(i) > longestOrdinary;
            boolean isNight = isLong && visits.gap(i) >= NIGHT;
            slotsWithin(i).forEach(slot -> {
                passes[slot]++;
                pauses[slot] += isLong ? 1 : 0;
                inNight[slot] |= isNight;
            });
        }
        for (int slot = 0; slot < SLOTS; slot++) {
            boolean neverBusy = emptyStretch >= SHORTEST && !busy[slot];
            boolean enough = pauses[slot] >= (neverBusy ? 2 : DAYS_TO_OUTWEIGH_STRAYS) || (neverBusy && inNight[slot]);
            closed[slot] = enough && pauses[slot] >= NEARLY_ALL * passes[slot];
        }
    }

    /** The slots of the day that begin in the pause before a visit, each once. */
    private IntStream slotsWithin(int i) {
        double crossed = Math.floor(visits.arrival(i) / SLOT) - Math.floor(visits.arrival(i - 1) / SLOT);
        if (crossed == 0) {
            return IntStream.empty();
        }
        int first = slot(visits.arrival(i - 1));
        return IntStream.rangeClosed(1, (int) Math.min(crossed, SLOTS)).map(k -> (first + k) % SLOTS);
    }

    private int slot(double time) {
        return (int) (Dial.DAY.position(window.local(time)) / SLOT) % SLOTS;
    }

    private static int longestRunWithout(boolean[] busy) {
        int longest = 0;
        for (int i = 0, run = 0; i < 2 * SLOTS; i++) {
            run = busy[i % SLOTS] ? 0 : run + 1;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    private double medianGap() {
        double[] gaps = IntStream.range(1, Math.min(visits.size(), MOST_GAPS_FOR_MEDIAN))
                .mapToDouble(visits::gap)
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? Double.POSITIVE_INFINITY : gaps[gaps.length / 2];
    }
}
