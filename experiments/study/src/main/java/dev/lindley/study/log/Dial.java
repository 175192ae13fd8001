package dev.lindley.study.log;

/** The time after which a clock shows the same again. */
enum Dial {
    DAY(24 * 3600, 12 * 3600),
    /** A clock without AM or PM. */
    HALF_DAY(12 * 3600, 3600),
    /** A stopwatch that shows no hours. */
    HOUR(3600, 1800);

    private final double seconds;

    /** A time that is earlier by no more than this is a fault, or a row out of order. */
    private final double longestFall;

    Dial(double seconds, double longestFall) {
        this.seconds = seconds;
        this.longestFall = longestFall;
    }

    double seconds() {
        return seconds;
    }

    /** Whether the clock must have come round between a time and one that follows it. */
    boolean cameRound(double earlier, double later) {
        return earlier - later > longestFall;
    }

    /** Where on the dial a time stands. */
    double position(double time) {
        return time - seconds * Math.floor(time / seconds);
    }

    /** The shorter way round from one time to another, which may be backwards. */
    double step(double from, double to) {
        return position(to - from + seconds / 2) - seconds / 2;
    }
}
