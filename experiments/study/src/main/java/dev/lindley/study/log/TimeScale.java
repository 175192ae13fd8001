package dev.lindley.study.log;

/**
 * What a log's times count.
 *
 * @param kind seconds from midnight, seconds from 1970, or numbers that mean nothing more
 * @param unit how many of those make one unit of the traces
 */
record TimeScale(Notation.Kind kind, double unit) {
    boolean hasClock() {
        return kind != Notation.Kind.NUMBER;
    }

    boolean isDated() {
        return kind == Notation.Kind.DATED;
    }
}
