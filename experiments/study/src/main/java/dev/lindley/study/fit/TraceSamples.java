package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Durations;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.simulator.random.Generator;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Particulars;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import umontreal.ssj.rng.RandomStream;

/**
 * What a log's traces show directly, before any model.
 *
 * @param traces the log's own, or those completed, or those of one class
 * @param known which of their times mean something
 */
record TraceSamples(Log log, List<Trace> traces, Set<Role> known, Untimed untimed) {
    /** Enough to tell laws apart; more would only cost time. */
    private static final int MOST_FOR_LAWS = 20_000;

    /** Gives one number for a visit, or NaN if it has none. */
    @FunctionalInterface
    interface PerVisit {
        double of(Trace trace, int visit);
    }

    /** Of those whom the traces have as balking, how many in truth abandoned or were served, after a time that is not known. */
    record Untimed(long abandoned, long served) {}

    static TraceSamples of(Log log) {
        return new TraceSamples(log, log.traces(), log.known(), untimed(log, (trace, customer) -> true));
    }

    /** With other times for the same customers. */
    TraceSamples with(List<Trace> completed, Set<Role> nowKnown) {
        return new TraceSamples(log, completed, nowKnown, untimed);
    }

    /** The customers of one class, in the same periods. Their positions differ from those of the log's particulars. */
    TraceSamples ofClass(String name) {
        BiPredicate<Integer, Integer> belongs =
                (trace, customer) -> classOf(trace, customer).equals(name);
        List<Trace> own = new ArrayList<>();
        for (int k = 0; k < traces.size(); k++) {
            Trace all = traces.get(k);
            int trace = k;
            int[] members = IntStream.range(0, all.size())
                    .filter(i -> belongs.test(trace, i))
                    .toArray();
            Trace.Builder some = Trace.builder().expecting(members.length);
            for (int i : members) {
                some.visit(all.arrival(i), all.start(i), all.end(i), all.outcome(i));
            }
            own.add(some.window(all.from(), all.closing(), all.until()));
        }
        return new TraceSamples(Log.of(name, own), own, known, untimed(log, belongs));
    }

    List<Particulars> particulars() {
        return log.particulars();
    }

    boolean hasServers() {
        return log.columns().containsKey(Role.SERVER);
    }

    /** In the order of the alphabet; none if the log has no column of classes. */
    List<String> classNames() {
        Set<String> names = new TreeSet<>();
        for (int k = 0; log.columns().containsKey(Role.CLASS) && k < traces.size(); k++) {
            for (int i = 0; i < traces.get(k).size(); i++) {
                names.add(classOf(k, i));
            }
        }
        return List.copyOf(names);
    }

    /** As a model can have it: not empty, and without a dot. */
    String classOf(int trace, int customer) {
        String name = particulars().get(trace).customerClass(customer);
        return name.isEmpty() ? "unnamed" : name.replace('.', '_');
    }

    /** So many seconds in the unit of the traces; infinite if that is not known. */
    double inUnit(double seconds) {
        return log.unit().map(unit -> seconds / unit.seconds()).orElse(Double.POSITIVE_INFINITY);
    }

    /** When a customer started, left or was last seen waiting. */
    static double leavesLine(Trace trace, int i) {
        return Double.isNaN(trace.start(i)) ? Math.min(trace.end(i), trace.until()) : trace.start(i);
    }

    double timeWaited() {
        return each((t, i) -> Math.max(0, leavesLine(t, i) - Math.max(t.arrival(i), t.from())))
                .sum();
    }

    /** Those who balked, or abandoned after an unknown time. */
    long countLeftUntimed() {
        return count(Outcome.BALKED) - untimed.served();
    }

    boolean hasAbandonments() {
        return untimed.abandoned() > 0 || count(Outcome.ABANDONED) > 0;
    }

    boolean knows(Role role) {
        return known.contains(role);
    }

    long size() {
        return traces.stream().mapToLong(Trace::size).sum();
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

    double sum(PerVisit value) {
        return each(value).sum();
    }

    long count(Outcome outcome) {
        return each((t, i) -> t.outcome(i) == outcome ? 1 : Double.NaN).count();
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
    boolean comeInBatches() {
        double[] gaps = gapSample(false).finished();
        double[] apart = Arrays.stream(gaps).filter(gap -> gap > 0).sorted().toArray();
        int tied = gaps.length - apart.length;
        long oneStepApart =
                Arrays.stream(apart).filter(gap -> gap < 1.5 * apart[0]).count();
        return apart.length >= 10 && 10 * tied > gaps.length && 8 * oneStepApart < tied;
    }

    private static Untimed untimed(Log log, BiPredicate<Integer, Integer> belongs) {
        long abandoned = 0;
        long served = 0;
        for (int k = 0; k < log.traces().size(); k++) {
            Particulars particulars = log.particulars().get(k);
            for (int i = 0; i < log.traces().get(k).size(); i++) {
                abandoned += particulars.leftAtUnknownTime(i) && belongs.test(k, i) ? 1 : 0;
                served += particulars.servedForUnknownTime(i) && belongs.test(k, i) ? 1 : 0;
            }
        }
        return new Untimed(abandoned, served);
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
