package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Law;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.internal.parts.Visit;
import dev.lindley.simulator.internal.playback.Playback;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Logs that a model would give, with the periods, the numbers of arrivals and the first states of a real one. */
final class SimulatedLogs {
    /** Of a longer log, only this many customers and periods at its beginning are imitated. */
    private static final int MOST_CUSTOMERS = 20_000;

    private static final int MOST_PERIODS = 1000;
    private static final int MOST_ATTEMPTS = 100_000;

    private final TraceSamples samples;
    private final ClassOrder classes;
    private final boolean showsEveryArrival;
    private final long seed;
    private final List<Period> periods = new ArrayList<>();
    private final Measures observed = new Measures(Predictions.MEANS);

    /**
     * @param length the time in which arrivals were observed
     * @param horizon after which nothing was; infinite if the log follows its customers out
     * @param instants of arrival, by class
     */
    private record Period(List<Starter> starters, double length, double horizon, List<Instants> instants) {}

    /** How many times a class arrived, and whether the last of them ends the period. */
    private record Instants(int count, boolean endPeriod) {}

    /**
     * A customer who was there at the start.
     *
     * @param work what was left to do for it; not finite if the log does not tell
     * @param counted whether it came just then, so that its wait is one of the log's
     */
    private record Starter(int classIndex, double work, boolean counted) {}

    SimulatedLogs(TraceSamples samples, ClassOrder classes, Station model, boolean showsEveryArrival, long seed) {
        this.samples = samples;
        this.classes = classes;
        this.showsEveryArrival = showsEveryArrival;
        this.seed = seed;
        int left = MOST_CUSTOMERS;
        for (int k = 0; k < Math.min(samples.traces().size(), MOST_PERIODS) && left > 0; k++) {
            int size = Math.min(left, samples.traces().get(k).size());
            periods.add(period(k, size, model));
            left -= size;
        }
    }

    boolean isWholeLog() {
        return samples.size() <= MOST_CUSTOMERS && samples.traces().size() <= MOST_PERIODS;
    }

    /** A queue that holds nearly all its arrivals back would need too many to be drawn in vain. */
    boolean isWithinReach(Station model) {
        double time = periods.stream().mapToDouble(Period::length).sum();
        return showsEveryArrival || time / unhindered(model).mean() <= MOST_ATTEMPTS;
    }

    /** The part of the real log that is imitated. */
    Measures observed() {
        return observed;
    }

    /**
     * One log, which depends on the index alone. A model has just the means of the log that it was fitted to, so to compare like
     * with like the draws are scaled to those means too. That is left out where the model's means are not simply the log's.
     */
    Measures simulate(Station model, int index) {
        boolean matched = isWholeLog() && showsEveryArrival && model.control().isEmpty();
        Function<String, RandomStream> streams = name -> Generator.XOSHIRO.stream(seed, index, "log " + name);
        RandomStream stream = streams.apply("draws");
        List<List<Playback.Job>> jobs = periods.stream()
                .<List<Playback.Job>>map(period -> new ArrayList<>())
                .toList();
        for (int k = 0; k < model.classes().size(); k++) {
            draw(model, k, stream, matched, jobs);
        }
        Map<String, RandomStream> shared = new HashMap<>();
        Measures measures = new Measures(Predictions.MEANS);
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            jobs.get(p).sort(Comparator.comparingDouble(Playback.Job::arrival));
            List<Playback.Job> all = new ArrayList<>(starters(period, model, stream));
            all.addAll(jobs.get(p));
            measures.beginPeriod(0, period.length());
            Playback.run(
                    model,
                    script(all.iterator(), period.starters().size(), model.population(), stream),
                    name -> shared.computeIfAbsent(name, streams),
                    visit -> measure(visit, period, measures));
        }
        return measures;
    }

    private Period period(int k, int size, Station model) {
        Trace trace = samples.traces().get(k);
        IntUnaryOperator classOf = classes.indices(samples, k);
        double closing = size < trace.size() ? Math.max(trace.from(), trace.arrival(size - 1)) : trace.closing();
        observed.beginPeriod(trace.from(), closing);
        List<Starter> starters = new ArrayList<>();
        int[] instants = new int[model.classes().size()];
        double[] lastArrivals = new double[instants.length];
        Arrays.fill(lastArrivals, Double.NaN);
        for (int i = 0; i < size; i++) {
            int own = classOf.applyAsInt(i);
            boolean isStarter = trace.arrival(i) <= trace.from();
            observed.add(
                    trace.arrival(i), trace.start(i), trace.end(i), trace.outcome(i), trace.arrival(i) >= trace.from());
            if (own >= 0 && isStarter && trace.end(i) > trace.from()) {
                double work = trace.end(i) - Math.max(trace.start(i), trace.from());
                starters.add(
                        trace.start(i) <= trace.from() ? 0 : starters.size(),
                        new Starter(own, work, trace.arrival(i) == trace.from()));
            } else if (own >= 0 && !isStarter) {
                boolean joinsBatch =
                        !model.classes().get(own).batch().isSingle() && trace.arrival(i) == lastArrivals[own];
                instants[own] += joinsBatch ? 0 : 1;
                lastArrivals[own] = trace.arrival(i);
            }
        }
        double horizon = trace.until() > trace.closing() ? Double.POSITIVE_INFINITY : trace.until() - trace.from();
        return new Period(
                starters,
                closing - trace.from(),
                horizon,
                IntStream.range(0, instants.length)
                        .mapToObj(own -> new Instants(instants[own], lastArrivals[own] == closing))
                        .toList());
    }

    /** Adds one class's customers to each period's. */
    private void draw(
            Station model, int classIndex, RandomStream stream, boolean matched, List<List<Playback.Job>> into) {
        CustomerClass customers = model.classes().get(classIndex);
        Law gap = requireNonNull(customers.arrivals()).gaps().orElseThrow();
        List<double[]> instants =
                showsEveryArrival ? counted(gap, classIndex, stream, matched) : timed(unhindered(model), stream);
        Sampler sizes = Sampler.sizes(customers.batch(), stream);
        List<double[]> arrivals = instants.stream()
                .map(times -> customers.batch().isSingle()
                        ? times
                        : Arrays.stream(times)
                                .flatMap(time ->
                                        DoubleStream.generate(() -> time).limit((long) sizes.next()))
                                .toArray())
                .toList();
        PrimitiveIterator.OfDouble works = draws(
                customers.service(),
                arrivals.stream().mapToInt(times -> times.length).sum(),
                stream,
                matched);
        Sampler patience = patience(customers, stream);
        for (int p = 0; p < periods.size(); p++) {
            for (double arrival : arrivals.get(p)) {
                into.get(p).add(new Playback.Job(arrival, works.nextDouble(), patience.next(), classIndex));
            }
        }
    }

    /**
     * As many instants as each period of the log has. Where a period goes on after the class's last arrival, the rest is a gap
     * too (a whole one for Poisson arrivals, none for regular ones), or every class would end at the same instant.
     */
    private List<double[]> counted(Law gap, int classIndex, RandomStream stream, boolean matched) {
        Sampler gaps = Sampler.of(gap, stream);
        double restShare = Math.min(1, Math.pow(LawShapes.cv(gap), 2));
        List<double[]> all = new ArrayList<>();
        double drawn = 0;
        double expected = 0;
        for (Period period : periods) {
            Instants instants = period.instants().get(classIndex);
            double[] times = new double[instants.count()];
            double time = 0;
            for (int i = 0; i < times.length; i++) {
                time += gaps.next();
                times[i] = time;
            }
            drawn += time + (instants.endPeriod() ? 0 : restShare * gaps.next());
            expected += times.length * gap.mean();
            all.add(times);
        }
        double scale = matched && drawn > 0 ? expected / drawn : 1;
        all.forEach(times -> Arrays.setAll(times, i -> times[i] * scale));
        return all;
    }

    /** The gaps of a station with one class, if all of its population were idle. */
    private static Law unhindered(Station model) {
        Law gap = model.arrivals().gaps().orElseThrow();
        return model.population() == Station.UNLIMITED ? gap : gap.scaled(1.0 / model.population());
    }

    /** Where the queue holds arrivals back unseen, the log tells only for how long they came. */
    private List<double[]> timed(Law gap, RandomStream stream) {
        Sampler gaps = Sampler.of(gap, stream);
        return periods.stream()
                .map(period -> DoubleStream.iterate(
                                gaps.next(), time -> time <= period.length(), time -> time + gaps.next())
                        .toArray())
                .toList();
    }

    private static PrimitiveIterator.OfDouble draws(Law law, int count, RandomStream stream, boolean matched) {
        double[] values = new double[count];
        Sampler.of(law, stream).fill(values, count);
        double mean = Arrays.stream(values).average().orElse(0);
        double scale = matched && mean > 0 ? law.mean() / mean : 1;
        return Arrays.stream(values).map(value -> value * scale).iterator();
    }

    private static List<Playback.Job> starters(Period period, Station model, RandomStream stream) {
        return period.starters().stream()
                .map(starter -> {
                    CustomerClass customers = model.classes().get(starter.classIndex());
                    double work = Double.isFinite(starter.work())
                            ? starter.work()
                            : Sampler.of(customers.service(), stream).next();
                    return new Playback.Job(0, work, patience(customers, stream).next(), starter.classIndex());
                })
                .toList();
    }

    private static Sampler patience(CustomerClass customers, RandomStream stream) {
        Law law = customers.patience();
        return law == null ? () -> Double.POSITIVE_INFINITY : Sampler.of(law, stream);
    }

    /** A finite population's arrivals are drawn as if all its members were idle, and thinned to those who are. */
    private static Playback.Script script(
            Iterator<Playback.Job> jobs, int starters, int population, RandomStream stream) {
        return new Playback.Script() {
            private int sent;

            @Override
            public Playback.@Nullable Job next() {
                return jobs.hasNext() ? jobs.next() : null;
            }

            @Override
            public boolean comes(int present) {
                return sent++ < starters
                        || population == Station.UNLIMITED
                        || stream.nextDouble() * population >= present;
            }
        };
    }

    /** As much of a visit as the log would have shown. */
    private static void measure(Visit visit, Period period, Measures into) {
        boolean unfinished = visit.end() > period.horizon();
        into.add(
                visit.arrival(),
                visit.start() > period.horizon() ? Double.NaN : visit.start(),
                unfinished ? Double.POSITIVE_INFINITY : visit.end(),
                unfinished ? Outcome.PRESENT : visit.outcome(),
                visit.ticket() >= period.starters().size()
                        || period.starters().get((int) visit.ticket()).counted());
    }
}
