package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.model.Interval;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.rng.RandomStream;

/** What a log shows directly, before any model. */
final class Observed {
    /** Enough to tell laws apart; more would only cost time. */
    private static final int MOST_FOR_LAWS = 20_000;

    private static final int BATCHES = 10;

    private final List<Trace> traces;

    /** Gives one number for a visit, or NaN if it has none. */
    @FunctionalInterface
    private interface PerVisit {
        double of(Trace trace, int visit);
    }

    Observed(List<Trace> traces) {
        this.traces = traces;
    }

    DoubleStream gaps() {
        return each((t, i) -> i > 0 && t.arrival(i - 1) >= t.from() ? t.arrival(i) - t.arrival(i - 1) : Double.NaN);
    }

    Durations gapSample(boolean batches) {
        return new Durations(thinned(batches ? gaps().filter(gap -> gap > 0) : gaps()), new double[0]);
    }

    /** Services that began before the window are left out, since long ones are over-represented among them. */
    Durations serviceSample() {
        return new Durations(
                thinned(each((t, i) ->
                        t.start(i) >= t.from() && t.outcome(i) == Outcome.SERVED ? t.end(i) - t.start(i) : Double.NaN)),
                thinned(each((t, i) -> t.start(i) >= t.from() && t.outcome(i) == Outcome.PRESENT
                        ? t.until() - t.start(i)
                        : Double.NaN)));
    }

    long count(Outcome outcome) {
        return each((t, i) -> t.outcome(i) == outcome ? 1 : Double.NaN).count();
    }

    /** The means that the log's columns allow, with intervals from batch means. */
    Map<String, Interval> means(Set<Role> known, double confidence) {
        Map<String, Interval> means = new LinkedHashMap<>();
        PerVisit one = (t, i) -> 1;
        PerVisit gap = (t, i) -> Math.max(
                0,
                (i + 1 < t.size() ? t.arrival(i + 1) : t.closing())
                        - Math.max(t.from(), i == 0 ? t.from() : t.arrival(i)));
        BiConsumer<String, Jackknife> put = (name, estimate) -> {
            Interval i = estimate.interval(confidence);
            if (Double.isFinite(i.value())) {
                means.put(name, new Interval(i.value(), i.standardError(), Math.max(0, i.low()), i.high()));
            }
        };
        if (known.contains(Role.ARRIVAL)) {
            put.accept("gap_mean", ratio(gap, (t, i) -> t.arrival(i) > t.from() ? 1 : 0));
        }
        if (known.contains(Role.SERVICE)) {
            put.accept(
                    "service_mean",
                    ratio(
                            (t, i) -> Double.isNaN(t.start(i))
                                    ? 0
                                    : Math.min(t.end(i), t.until()) - Math.max(t.start(i), t.from()),
                            (t, i) -> t.outcome(i) == Outcome.SERVED ? 1 : 0));
        }
        if (known.containsAll(Set.of(Role.ARRIVAL, Role.END))) {
            put.accept(
                    "L",
                    ratio(
                            (t, i) -> Math.max(0, Math.min(t.end(i), t.closing()) - Math.max(t.arrival(i), t.from())),
                            gap));
            put.accept(
                    "W",
                    ratio(
                            (t, i) -> isWhole(t, i) && t.outcome(i) != Outcome.PRESENT
                                    ? t.end(i) - t.arrival(i)
                                    : Double.NaN,
                            one));
        }
        if (known.contains(Role.WAIT)) {
            put.accept(
                    "Wq",
                    ratio(
                            (t, i) -> !isWhole(t, i)
                                    ? Double.NaN
                                    : (t.outcome(i) == Outcome.ABANDONED ? t.end(i) : t.start(i)) - t.arrival(i),
                            one));
        }
        return means;
    }

    /** The most in service at once, leaving out a number that is reached only fleetingly, as when two clocks disagree. */
    int servers() {
        List<Double> timeAtLeast = new ArrayList<>();
        for (Trace t : traces) {
            int[] served = IntStream.range(0, Math.min(t.size(), 1_000_000))
                    .filter(i -> t.start(i) < t.end(i))
                    .toArray();
            double[] starts =
                    Arrays.stream(served).mapToDouble(t::start).sorted().toArray();
            double[] ends = Arrays.stream(served)
                    .mapToDouble(i -> Math.min(t.end(i), t.until()))
                    .sorted()
                    .toArray();
            for (int i = 0, left = 0; i < starts.length; i++) {
                while (left < i && ends[left] <= starts[i]) {
                    left++;
                }
                while (timeAtLeast.size() <= i - left) {
                    timeAtLeast.add(0.0);
                }
                timeAtLeast.set(i - left, timeAtLeast.get(i - left) + ends[left] - starts[i]);
            }
        }
        int servers = timeAtLeast.size();
        while (servers > 1 && timeAtLeast.get(servers - 1) < 0.01 * timeAtLeast.get(servers - 2)) {
            servers--;
        }
        return Math.max(1, servers);
    }

    /** The most customers that were ever present. */
    int mostPresent() {
        int most = 0;
        for (Trace t : traces) {
            PriorityQueue<Double> ends = new PriorityQueue<>();
            for (int i = 0; i < t.size(); i++) {
                ends.add(t.end(i));
                while (!ends.isEmpty() && ends.element() <= t.arrival(i)) {
                    ends.remove();
                }
                most = Math.max(most, ends.size());
            }
        }
        return most;
    }

    /** The number of customers at each instant of arrival. */
    int[] batchSizes() {
        IntStream.Builder sizes = IntStream.builder();
        for (Trace t : traces) {
            for (int i = 0, first = 0; i < t.size(); i++) {
                if (i + 1 == t.size() || t.arrival(i + 1) > t.arrival(i)) {
                    if (t.arrival(i) >= t.from()) {
                        sizes.add(i + 1 - first);
                    }
                    first = i + 1;
                }
            }
        }
        return sizes.build().toArray();
    }

    /** Whether arrivals coincide far more often than the rounding of their times would explain. */
    boolean comesInBatches() {
        double[] gaps = gapSample(false).finished();
        double tied = (double) Arrays.stream(gaps).filter(gap -> gap == 0).count() / gaps.length;
        double[] apart = Arrays.stream(gaps).filter(gap -> gap > 0).sorted().toArray();
        return tied > 0.1
                && apart.length >= 10
                && (double) Arrays.stream(apart)
                                        .filter(gap -> gap < 1.5 * apart[0])
                                        .count()
                                / gaps.length
                        < tied / 8;
    }

    private static boolean isWhole(Trace t, int i) {
        return t.arrival(i) >= t.from() && t.outcome(i).isAdmitted();
    }

    private Jackknife ratio(PerVisit top, PerVisit bottom) {
        long total = size();
        int batches = (int) Math.min(BATCHES, total);
        double[] tops = new double[batches];
        double[] bottoms = new double[batches];
        long position = 0;
        for (Trace t : traces) {
            for (int i = 0; i < t.size(); i++, position++) {
                double value = top.of(t, i);
                tops[(int) (position * batches / total)] += Double.isNaN(value) ? 0 : value;
                bottoms[(int) (position * batches / total)] += Double.isNaN(value) ? 0 : bottom.of(t, i);
            }
        }
        double sum = StatUtils.sum(tops);
        double weight = StatUtils.sum(bottoms);
        return Jackknife.of(sum / weight, batches, b -> (sum - tops[b]) / (weight - bottoms[b]));
    }

    private long size() {
        return traces.stream().mapToLong(Trace::size).sum();
    }

    private DoubleStream each(PerVisit value) {
        return traces.stream()
                .flatMapToDouble(t -> IntStream.range(0, t.size()).mapToDouble(i -> value.of(t, i)))
                .filter(x -> !Double.isNaN(x));
    }

    /** A seeded random part of a long log, so that no period in the data can line up with it. */
    private double[] thinned(DoubleStream values) {
        double share = (double) MOST_FOR_LAWS / (double) size();
        RandomStream stream = Generator.XOSHIRO.stream(0, 0, "thinning");
        return values.filter(x -> stream.nextDouble() < share).toArray();
    }
}
