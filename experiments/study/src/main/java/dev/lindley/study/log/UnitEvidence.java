package dev.lindley.study.log;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a log's clock times say of the unit of the plain numbers beside them.
 *
 * @param units a live view of those that are known
 */
record UnitEvidence(Layout layout, SampleTimes times, Map<Role, Unit> units) {
    /** Servers that are busy for less than this share of the time, all together, are hardly worth a log. */
    private static final double IMPLAUSIBLE_LOAD = 0.05;

    /** As many busy servers as this mean a large system, or durations in a smaller unit. */
    private static final double SUSPICIOUS_LOAD = 15;

    /** The unit in which a duration, alone or with the other, matches the two instants that it lies between. */
    Optional<Unit> shownByClock(Role role) {
        double[] stays = times.span(Role.ARRIVAL, Role.END);
        double[] own = role == Role.SERVICE ? times.span(Role.START, Role.END) : times.span(Role.ARRIVAL, Role.START);
        double[] both = SampleTimes.sum(numbers(Role.WAIT), numbers(Role.SERVICE));
        return match(own, numbers(role), 0.5)
                .or(() -> match(stays, both, 0.1)
                        .filter(unit -> match(stays, both, 0.9).equals(Optional.of(unit))))
                .or(() -> match(stays, numbers(role), 0)
                        .filter(unit -> role == Role.SERVICE && fillsSomeStays(stays, unit)));
    }

    /** Durations far shorter than the gaps, or than the clock's tick, hint at a larger unit; far longer ones at seconds. */
    Optional<Unit> likelierThan(Unit assumed, Role role) {
        double[] instants = Arrays.stream(times.amounts(times.firstInstant()))
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, instants.length)
                .mapToDouble(i -> instants[i] - instants[i - 1])
                .filter(gap -> gap < Closures.NIGHT)
                .toArray();
        double mean = assumed.seconds()
                * Arrays.stream(numbers(role))
                        .filter(number -> number > 0)
                        .average()
                        .orElse(Double.NaN);
        // A wait is held against the service or the stay, as a service is against the gap.
        double[] beside =
                layout.has(Role.SERVICE) ? inSeconds(Role.SERVICE, assumed) : times.span(Role.ARRIVAL, Role.END);
        double[] yardsticks = role == Role.WAIT
                ? Arrays.stream(beside).filter(length -> length > 0).toArray()
                : gaps;
        double load =
                yardsticks.length >= SampleTimes.FEWEST_WITNESSES ? mean / StatUtils.mean(yardsticks) : Double.NaN;
        boolean belowTick = gaps.length >= SampleTimes.FEWEST_WITNESSES && mean < 60 && times.tick() == 60;
        if (assumed == Unit.SECONDS) {
            return Optional.of(Unit.MINUTES).filter(unit -> load < IMPLAUSIBLE_LOAD || belowTick);
        }
        return Optional.of(assumed == Unit.HOURS && mean < 30 * 3600 ? Unit.MINUTES : Unit.SECONDS)
                .filter(unit -> load > SUSPICIOUS_LOAD);
    }

    /** The share of those who waited whose service starts just as another ends, if bare numbers have this unit. */
    double handovers(Unit unit) {
        double[] arrivals = times.amounts(Role.ARRIVAL);
        double[] starts = layout.has(Role.START)
                ? times.amounts(Role.START)
                : SampleTimes.sum(arrivals, inSeconds(Role.WAIT, unit));
        double[] ends =
                layout.has(Role.END) ? times.amounts(Role.END) : SampleTimes.sum(starts, inSeconds(Role.SERVICE, unit));
        double rounding =
                Math.max(times.tick(), unit.seconds() * Math.max(resolution(Role.WAIT), resolution(Role.SERVICE)));
        int[] waited = IntStream.range(0, starts.length)
                .filter(i -> starts[i] > arrivals[i])
                .toArray();
        long handed = Arrays.stream(waited)
                .filter(i -> IntStream.range(0, ends.length)
                        .anyMatch(j -> j != i
                                && Math.abs(ends[j] - starts[i]) <= Math.min(rounding, (ends[j] - starts[j]) / 2)))
                .count();
        return waited.length < SampleTimes.FEWEST_WITNESSES ? Double.NaN : (double) handed / waited.length;
    }

    double[] inSeconds(Role role, Unit ifBare) {
        double factor = times.isNumeric(role) ? units.getOrDefault(role, ifBare).seconds() : 1;
        return Arrays.stream(times.amounts(role)).map(amount -> amount * factor).toArray();
    }

    /** Those who did not wait stayed just as long as their service, and nobody stayed for less. */
    private boolean fillsSomeStays(double[] stays, Unit unit) {
        double[] services = inSeconds(Role.SERVICE, unit);
        double[] waits = IntStream.range(0, stays.length)
                .mapToDouble(i -> stays[i] - services[i])
                .filter(Double::isFinite)
                .toArray();
        double rounding = Math.max(times.tick(), Math.min(unit.seconds(), Unit.MINUTES.seconds()));
        long none =
                Arrays.stream(waits).filter(wait -> Math.abs(wait) <= rounding).count();
        return 10 * none >= waits.length && Arrays.stream(waits).noneMatch(wait -> wait < -rounding);
    }

    /** The last decimal place of a column of bare numbers; 0 if it is finer than hundredths, or there is no such column. */
    private double resolution(Role role) {
        double[] numbers =
                Arrays.stream(numbers(role)).filter(number -> number > 0).toArray();
        return DoubleStream.of(1, 0.1, 0.01)
                .filter(step -> numbers.length > 0
                        && Arrays.stream(numbers).allMatch(x -> Math.abs(x / step - Math.rint(x / step)) < 1e-6))
                .findFirst()
                .orElse(0);
    }

    /** The unit within a factor of two of a quantile of their ratio. Any two units are at least 24 times apart. */
    private static Optional<Unit> match(double[] seconds, double[] numbers, double quantile) {
        double ratio = SampleTimes.ratio(seconds, numbers, quantile);
        return Stream.of(Unit.values())
                .filter(unit -> Math.abs(Math.log(ratio / unit.seconds())) < Math.log(2))
                .findFirst();
    }

    /** The first rows of a column of plain numbers whose unit nothing names; NaN throughout for any other. */
    private double[] numbers(Role role) {
        boolean bare = times.isNumeric(role) && !units.containsKey(role);
        return Arrays.stream(times.amounts(role))
                .map(amount -> bare ? amount : Double.NaN)
                .toArray();
    }
}
