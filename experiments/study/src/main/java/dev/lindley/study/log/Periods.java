package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.LogOptions.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders a group's visits and cuts them into the periods that were observed: one, or one for each stretch of opening hours. */
final class Periods {
    private static final double DAY = Notation.DAY;

    private final Tallies tallies;
    private final LogOptions options;
    private final boolean clock;
    private final boolean dated;
    private final boolean hasEnds;
    /** Seconds per unit of the traces; 1 for a log of plain numbers. */
    private final double unit;

    private final Notation.@Nullable Value from;
    private final Notation.@Nullable Value until;
    boolean split;

    Periods(Tallies tallies, LogOptions options, Notation notation, boolean clock, boolean dated, boolean hasEnds) {
        this.tallies = tallies;
        this.options = options;
        this.clock = clock;
        this.dated = dated;
        this.hasEnds = hasEnds;
        unit = clock && options.unit() != null ? options.unit().seconds() : 1;
        from = bound("--from", options.from(), notation);
        until = bound("--until", options.until(), notation);
        Require.that(
                from == null
                        || until == null
                        || from.kind() != until.kind()
                        || from.amount() < until.amount()
                        || from.kind() == Notation.Kind.CLOCK,
                "--until",
                "must come after --from");
    }

    List<Trace> of(Visits visits) {
        if (clock && !dated) {
            placeInDays(visits);
        }
        double slack = slack(visits);
        visits.sort(i -> {
            double early = visits.arrivals[i] - visits.starts[i];
            if (early > slack) {
                tallies.drop("the start is before the arrival");
            } else if (early > 0) {
                tallies.mend("started just before the arrival, which was moved back to the start");
                visits.arrivals[i] = visits.starts[i];
            }
            return !(early > slack);
        });
        boolean daily =
                dated && Stream.of(from, until).anyMatch(bound -> bound != null && bound.kind() == Notation.Kind.CLOCK);
        double closed = clock && !daily && (dated || options.readings().contains(Reading.DAYS_IN_ORDER))
                ? Math.max(2 * 3600, 30 * typicalGap(visits))
                : Double.POSITIVE_INFINITY;
        List<Trace> traces = new ArrayList<>();
        for (int first = 0, i = 1; i <= visits.size; i++) {
            if (i == visits.size
                    || visits.arrivals[i] - visits.arrivals[i - 1] > closed
                    || (daily && dayOf(visits.arrivals[i]) > dayOf(visits.arrivals[i - 1]))) {
                split |= i < visits.size && !daily;
                window(visits, first, i, daily).ifPresent(traces::add);
                first = i;
            }
        }
        return traces;
    }

    /** A window that runs over midnight belongs to the day on which it opens. */
    private double dayOf(double time) {
        return Math.floor((time
                        - (isOvernight()
                                ? (requireNonNull(from).amount()
                                                + requireNonNull(until).amount())
                                        / 2
                                : 0))
                / DAY);
    }

    private boolean isOvernight() {
        return from != null
                && until != null
                && from.kind() == Notation.Kind.CLOCK
                && until.kind() == from.kind()
                && until.amount() <= from.amount();
    }

    private Optional<Trace> window(Visits visits, int first, int end, boolean daily) {
        double midnight = daily ? DAY * dayOf(visits.arrivals[first]) : 0;
        double opens = from == null
                ? visits.arrivals[first]
                : from.amount() + (from.kind() == Notation.Kind.CLOCK ? midnight : 0);
        double closes = until == null
                ? visits.arrivals[end - 1]
                : until.amount() + (until.kind() == Notation.Kind.CLOCK ? midnight + (isOvernight() ? DAY : 0) : 0);
        // A dated bound cuts the periods that it falls in, and does not stretch the others across the closed hours.
        if (dated && !daily && first > 0) {
            opens = Math.max(opens, visits.arrivals[first]);
        }
        boolean cut = until != null && (!dated || daily || end == visits.size || closes < visits.arrivals[end - 1]);
        closes = cut ? closes : visits.arrivals[end - 1];
        double last = closes;
        Trace.Builder trace = Trace.builder().expecting(end - first);
        for (int i = first; i < end; i++) {
            double leaves = Double.isNaN(visits.ends[i])
                    ? hasEnds ? Double.POSITIVE_INFINITY : visits.starts[i] > 0 ? visits.starts[i] : visits.arrivals[i]
                    : visits.ends[i];
            if (visits.arrivals[i] > closes || leaves < opens || closes < opens) {
                tallies.drop("outside --from and --until");
                continue;
            }
            if (Double.isInfinite(leaves)) {
                tallies.mend("had no end, taken as still there at "
                        + (cut ? "--until" : "the last time in the log (give --until if it ran longer)"));
            }
            if (!cut) {
                last = Math.max(
                        last, Double.isFinite(leaves) ? leaves : visits.starts[i] > last ? visits.starts[i] : last);
            }
            trace.visit(
                    visits.arrivals[i] / unit,
                    visits.starts[i] / unit,
                    leaves / unit,
                    hasEnds || visits.outcome(i) != Outcome.PRESENT ? visits.outcome(i) : Outcome.SERVED);
        }
        return closes < opens ? Optional.empty() : Optional.of(trace.window(opens / unit, closes / unit, last / unit));
    }

    /** Without dates, finds the midnight that the arrivals run across, and refuses to lay several days on top of each other. */
    private void placeInDays(Visits visits) {
        double[] sorted = Arrays.copyOf(visits.arrivals, visits.size);
        Arrays.sort(sorted);
        if (options.readings().contains(Reading.DAYS_IN_ORDER)) {
            double range = sorted[visits.size - 1] - sorted[0];
            double shift = 0;
            for (int i = 1; i < visits.size; i++) {
                shift += visits.arrivals[i - 1] - visits.arrivals[i] - shift > range / 2 ? DAY : 0;
                visits.shift(i, shift);
            }
            return;
        }
        int widest = IntStream.range(1, visits.size)
                .boxed()
                .max(Comparator.comparingDouble(i -> sorted[i] - sorted[i - 1]))
                .orElse(0);
        double overMidnight = sorted[0] + DAY - sorted[visits.size - 1];
        double range = DAY - overMidnight;
        if (widest > 0
                && overMidnight > 0
                && sorted[widest] - sorted[widest - 1] > Math.max(3 * overMidnight, 4 * 3600)) {
            IntStream.range(0, visits.size)
                    .filter(i -> visits.arrivals[i] < sorted[widest])
                    .forEach(i -> visits.shift(i, DAY));
            tallies.notes.add("the arrivals run across midnight, so the early hours were put after the late ones");
            range = DAY - (sorted[widest] - sorted[widest - 1]);
        }
        double back = 0;
        int descents = 0;
        int restarts = 0;
        for (int i = 1; i < visits.size; i++) {
            double step = visits.arrivals[i - 1] - visits.arrivals[i];
            descents += step > 0 ? 1 : 0;
            restarts += step > range / 2 ? 1 : 0;
            back += Math.max(0, -step);
        }
        if (restarts > 0
                && 10 * descents <= visits.size
                && back > 1.5 * range
                && !options.readings().contains(Reading.ONE_DAY)) {
            throw new BadInputException(
                    "the clock times have no date and start over " + restarts + (restarts == 1 ? " time" : " times")
                            + ", so they may be several days; name a column with --date or --group, or give --read-as days-in-order or --read-as one-day");
        }
    }

    /** How far a start may precede its arrival and still count as two clocks that disagree. */
    private double slack(Visits visits) {
        double service = IntStream.range(0, visits.size)
                .mapToDouble(i -> visits.ends[i] - visits.starts[i])
                .filter(d -> d >= 0)
                .average()
                .orElse(0);
        boolean whole = Arrays.stream(visits.arrivals, 0, visits.size).allMatch(t -> t == Math.rint(t));
        return Math.max(0.05 * service, clock ? 5 : whole ? 2 : 0);
    }

    private static double typicalGap(Visits visits) {
        double[] gaps = IntStream.range(1, Math.min(visits.size, 100_000))
                .mapToDouble(i -> visits.arrivals[i] - visits.arrivals[i - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? Double.POSITIVE_INFINITY : gaps[gaps.length / 2];
    }

    private Notation.@Nullable Value bound(String option, @Nullable String text, Notation notation) {
        if (text == null) {
            return null;
        }
        Notation.Value value = Node.scalar(text.strip()) instanceof BigDecimal number
                ? new Notation.Value(Notation.Kind.NUMBER, number.doubleValue())
                : notation.read(text.strip(), false);
        if (value == null) {
            throw new BadInputException(option, "'" + text + "' is not a number or a time");
        }
        if (clock && !dated && value.kind() == Notation.Kind.NUMBER) {
            return new Notation.Value(Notation.Kind.CLOCK, value.amount() * unit);
        }
        Require.that(
                (value.kind() != Notation.Kind.NUMBER) == clock && (dated || value.kind() != Notation.Kind.DATED),
                option,
                "'" + text + "' must be written like the times in the log");
        return value;
    }
}
