package dev.lindley.simulator.internal.recursion;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.ties.Atoms;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Ticks of which every gap is a whole number, and every service time too unless it has a density. Sums of whole numbers
 * are exact, so ties are the same in any unit of time.
 *
 * @param tick its length in the model's unit
 */
record Lattice(double tick, boolean wholeWorks) implements TimeAxis {
    /** The most ticks in one duration, which leaves room for 2^27 of the longest in a run. */
    private static final double MOST_TICKS = 0x1p24;

    /** Beyond this, successive ticks may be the same time in the model's unit. */
    private static final double LAST_TICK = 0x1p51;

    /** Durations are multiples of a tick if the event kernel would take them for that. */
    private static final double TOLERANCE = Timekeeping.COMPENSATED.tolerance();

    static Optional<TimeAxis> of(List<Law> gaps, Law service) {
        boolean wholeWorks = Atoms.arePossibleIn(service);
        List<Law> laws =
                wholeWorks ? Stream.concat(gaps.stream(), Stream.of(service)).toList() : gaps;
        List<Double> values = new ArrayList<>();
        for (Law law : laws) {
            List<Double> atoms = Atoms.of(law).values();
            if (atoms.isEmpty()) {
                return Optional.empty();
            }
            atoms.stream().filter(value -> value > 0).forEach(values::add);
        }
        return commonMeasure(values).map(tick -> new Lattice(tick, wholeWorks));
    }

    /** The longest duration of which all these are multiples, unless it is too short to be of use. */
    static Optional<Double> commonMeasure(List<Double> values) {
        double least = Collections.min(values);
        double mostParts = MOST_TICKS * least / Collections.max(values);
        double parts = 1;
        for (double value : values) {
            parts *= denominator(value / least * parts);
            if (!(parts <= mostParts)) {
                return Optional.empty();
            }
        }
        return Optional.of(least / parts);
    }

    /** The least multiplier that makes {@code ratio} whole, from the convergents of its continued fraction. */
    private static double denominator(double ratio) {
        double previous = 0;
        double current = 1;
        double rest = ratio;
        while (current <= MOST_TICKS && !isWhole(ratio * current)) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * current + previous;
            previous = current;
            current = next;
        }
        return current;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= TOLERANCE * value;
    }

    @Override
    public void toTicks(double[] gaps, double[] works) {
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = Math.rint(gaps[i] / tick);
            works[i] = wholeWorks ? Math.rint(works[i] / tick) : works[i] / tick;
        }
    }

    @Override
    public void toTime(CustomerBlock block) {
        if (block.count() > 0 && block.ends[block.to - 1] > LAST_TICK) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "at time " + Text.number(timeOf(LAST_TICK)) + " the clock is too coarse for events that are "
                            + Text.number(tick, 3) + " apart; use shorter replications, and more of them");
        }
        for (double[] times :
                List.of(block.arrivals, block.works, block.starts, block.waits, block.ends, block.frees)) {
            for (int i = block.from; i < block.to; i++) {
                times[i] *= tick;
            }
        }
        block.totalWait *= tick;
        block.totalWork *= tick;
    }

    @Override
    public double lastTickBy(double time) {
        return Math.floor(time / tick * (1 + TOLERANCE));
    }

    @Override
    public double timeOf(double ticks) {
        return ticks * tick;
    }
}
