package dev.lindley.model;

import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The customers of one station, in order of arrival, as seen from {@link #from()} to {@link #until()}. Those who
 * arrived at or before {@code from} make up the first state; whatever had not happened by {@code until} is unknown.
 */
public final class Trace {
    private static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    private final double[] arrivals;
    private final double[] starts;
    private final double[] ends;
    private final byte[] outcomes;
    private final int size;
    private final double from;
    private final double closing;
    private final double until;

    private Trace(Builder rows, double from, double closing, double until) {
        arrivals = rows.arrivals;
        starts = rows.starts;
        ends = rows.ends;
        outcomes = rows.outcomes;
        size = rows.size;
        this.from = from;
        this.closing = closing;
        this.until = until;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return size;
    }

    public double from() {
        return from;
    }

    /** When arrivals ceased to be recorded. A log that follows its last customers out has an {@code until} beyond this. */
    public double closing() {
        return closing;
    }

    public double until() {
        return until;
    }

    public double arrival(int customer) {
        return arrivals[Objects.checkIndex(customer, size)];
    }

    /** NaN if service had not begun by {@code until}. */
    public double start(int customer) {
        return starts[Objects.checkIndex(customer, size)];
    }

    /** Infinite if the customer was still present at {@code until}. */
    public double end(int customer) {
        return ends[Objects.checkIndex(customer, size)];
    }

    public Outcome outcome(int customer) {
        return OUTCOMES.get(outcomes[Objects.checkIndex(customer, size)]);
    }

    /** The number of arrivals after {@code from}, refused ones included. */
    public int arrivals() {
        return (int) IntStream.range(0, size).filter(i -> arrivals[i] > from).count();
    }

    /** The number present at {@code from}. */
    public int initial() {
        return (int) IntStream.range(0, size)
                .filter(i -> arrivals[i] <= from && ends[i] > from)
                .count();
    }

    public void replay(TraceSink sink) {
        for (int i = 0; i < size; i++) {
            sink.visit(arrivals[i], starts[i], ends[i], outcome(i));
        }
    }

    /** Collects visits, which must come in order of arrival. */
    public static final class Builder implements TraceSink {
        private double[] arrivals = new double[16];
        private double[] starts = new double[16];
        private double[] ends = new double[16];
        private byte[] outcomes = new byte[16];
        private int size;

        private Builder() {}

        @Override
        public void visit(double arrival, double start, double end, Outcome outcome) {
            if (!(end >= arrival) || start < arrival || start > end || (size > 0 && arrival < arrivals[size - 1])) {
                throw new BadInputException("visit " + (size + 1)
                        + " is out of order: arrival ≤ start ≤ end must hold, and arrivals must not decrease");
            }
            if (size == arrivals.length) {
                resize(size + size / 2);
            }
            arrivals[size] = arrival;
            starts[size] = start;
            ends[size] = end;
            outcomes[size++] = (byte) OUTCOMES.indexOf(outcome);
        }

        /** Makes room for this many visits at once, which spares a large trace the copying. */
        public Builder expecting(int visits) {
            resize(Math.max(Math.max(size, visits), 16));
            return this;
        }

        /** What an observer sees between two times. This empties the builder. */
        public Trace window(double from, double until) {
            return window(from, until, until);
        }

        /** As {@link #window(double, double)}, with arrivals recorded only up to {@code closing}. */
        public Trace window(double from, double closing, double until) {
            Require.that(
                    from <= closing && closing <= until && Double.isFinite(until - from),
                    "until",
                    "must not come before the start of the observation");
            int kept = 0;
            for (int i = 0; i < size && arrivals[i] <= closing; i++) {
                if (ends[i] >= from) {
                    boolean present = ends[i] > until;
                    arrivals[kept] = arrivals[i];
                    starts[kept] = starts[i] > until ? Double.NaN : starts[i];
                    ends[kept] = present ? Double.POSITIVE_INFINITY : ends[i];
                    outcomes[kept++] = present ? (byte) OUTCOMES.indexOf(Outcome.PRESENT) : outcomes[i];
                }
            }
            size = kept;
            Trace trace = new Trace(this, from, closing, until);
            size = 0;
            resize(16);
            return trace;
        }

        private void resize(int length) {
            arrivals = Arrays.copyOf(arrivals, length);
            starts = Arrays.copyOf(starts, length);
            ends = Arrays.copyOf(ends, length);
            outcomes = Arrays.copyOf(outcomes, length);
        }
    }
}
