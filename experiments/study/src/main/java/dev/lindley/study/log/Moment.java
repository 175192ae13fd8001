package dev.lindley.study.log;

import java.util.Optional;

/** A date, a time of day or both, with which cells are compared. Without an offset of its own it is on the log's clock. */
record Moment(Notation.Value value, boolean hasTime) {
    static Optional<Moment> of(String text, Notation notation) {
        double day = notation.day(text);
        if (!Double.isNaN(day) && text.indexOf(':') < 0) {
            return Optional.of(new Moment(new Notation.Value(Notation.Kind.DATED, day * Notation.DAY), false));
        }
        return Optional.ofNullable(notation.readAsClock(text)).map(value -> new Moment(value, true));
    }

    /** How far a cell lies beyond it: a date is a whole day, and a time of day holds on every day. NaN if they do not compare. */
    double excessOf(String cell, Notation notation) {
        double day = hasTime ? Double.NaN : notation.day(cell);
        if (!Double.isNaN(day)) {
            return day - value.amount() / Notation.DAY;
        }
        Notation.Value other = notation.readAsClock(cell);
        if (other == null || (value.kind() == Notation.Kind.DATED && other.kind() != Notation.Kind.DATED)) {
            return Double.NaN;
        }
        double time = value.offset().isPresent() ? other.amount() : other.local();
        if (!hasTime) {
            return Math.floor(time / Notation.DAY) - value.amount() / Notation.DAY;
        }
        return (value.kind() == other.kind() ? time : Dial.DAY.position(time)) - value.amount();
    }
}
