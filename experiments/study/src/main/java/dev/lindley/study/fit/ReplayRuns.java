package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.internal.playback.Playback;
import dev.lindley.simulator.random.Generator;
import dev.lindley.study.log.Particulars;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.StudentDist;
import umontreal.ssj.rng.RandomStream;

/**
 * Measures a log's customers: as they were, and as the simulator serves them with some number of servers.
 *
 * @param waitingRoom the places beyond those in service
 */
record ReplayRuns(
        TraceSamples samples,
        ClassOrder classes,
        Demands demands,
        int waitingRoom,
        List<Metric> measured,
        Replay.Settings settings) {
    private static final int MOST_RUNS = 100;

    private static final int FEWEST_RUNS = 4;

    private static final double CUSTOMERS_IN_ALL_RUNS = 2e6;

    Map<Metric, Double> observed(int servers) {
        ScopedMeasures measures = new ScopedMeasures(measured, classes.names());
        for (int k = 0; k < samples.traces().size(); k++) {
            Trace trace = samples.traces().get(k);
            Particulars particulars = samples.particulars().get(k);
            IntUnaryOperator classOf = classes.indices(samples, k);
            measures.beginPeriod(trace.from(), trace.closing());
            for (int i = 0; i < trace.size(); i++) {
                for (Measures scope : measures.of(classOf.applyAsInt(i))) {
                    if (particulars.leftAtUnknownTime(i) || particulars.servedForUnknownTime(i)) {
                        scope.addUntimed(particulars.leftAtUnknownTime(i));
                    } else {
                        scope.add(
                                trace.arrival(i),
                                trace.start(i),
                                trace.end(i),
                                trace.outcome(i),
                                trace.arrival(i) >= trace.from());
                    }
                }
            }
        }
        return measures.values(count(servers));
    }

    /** The interval is that in which one more run would fall, as the truth is one more way to fill the log's gaps. */
    Map<Metric, Interval> replay(int servers) {
        int runs = demands.areDrawn()
                ? (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, CUSTOMERS_IN_ALL_RUNS / (double) samples.size()))
                : 1;
        IntStream indices = runs > FEWEST_RUNS ? IntStream.range(0, runs).parallel() : IntStream.range(0, runs);
        List<Map<Metric, Double>> results =
                indices.mapToObj(run -> run(servers, run)).toList();
        Map<Metric, Interval> intervals = new LinkedHashMap<>();
        for (Metric metric : measured) {
            double[] values = results.stream()
                    .mapToDouble(each -> requireNonNull(each.get(metric)))
                    .filter(Double::isFinite)
                    .toArray();
            double mean = values.length == 0 ? Double.NaN : StatUtils.mean(values);
            double error = values.length < 2 ? 0 : Math.sqrt(StatUtils.variance(values) * (1 + 1.0 / values.length));
            double reach =
                    error == 0 ? 0 : error * StudentDist.inverseF(values.length - 1, (1 + settings.confidence()) / 2);
            intervals.put(metric, new Interval(mean, error, Math.max(0, mean - reach), mean + reach));
        }
        return intervals;
    }

    /** Every number of servers meets the same draws. */
    private Map<Metric, Double> run(int servers, int index) {
        Station station = station(servers);
        RandomStream stream = Generator.XOSHIRO.stream(settings.seed(), index, "replay");
        ScopedMeasures measures = new ScopedMeasures(measured, classes.names());
        for (int k = 0; k < samples.traces().size(); k++) {
            Trace trace = samples.traces().get(k);
            measures.beginPeriod(0, trace.closing() - trace.from());
            long earlier = IntStream.range(0, trace.size())
                    .takeWhile(i -> trace.arrival(i) < trace.from())
                    .filter(i -> trace.outcome(i).isAdmitted())
                    .count();
            try {
                Playback.run(station, script(k, measures, stream), name -> stream, visit -> {
                    for (Measures scope : measures.of(visit.classIndex())) {
                        scope.add(
                                visit.arrival(),
                                visit.start(),
                                visit.end(),
                                visit.outcome(),
                                visit.ticket() >= earlier);
                    }
                });
            } catch (NoAnswerException full) {
                throw new NoAnswerException(
                        full.kind(),
                        "with " + servers
                                + " servers the line grows past what a simulation can hold; try more, or a part of the log");
            }
        }
        return measures.values(count(servers));
    }

    /** Those who were in service at the start come first, so that they keep their servers. */
    private Playback.Script script(int k, ScopedMeasures measures, RandomStream stream) {
        Trace trace = samples.traces().get(k);
        Particulars particulars = samples.particulars().get(k);
        IntUnaryOperator classOf = classes.indices(samples, k);
        int[] earlier = IntStream.range(0, trace.size())
                .takeWhile(i -> trace.arrival(i) < trace.from())
                .boxed()
                .sorted(Comparator.comparing(i -> !(trace.start(i) <= trace.from())))
                .mapToInt(i -> i)
                .toArray();
        return new Playback.Script() {
            private int position;

            @Override
            public Playback.@Nullable Job next() {
                while (position < trace.size()) {
                    int i = position < earlier.length ? earlier[position] : position;
                    position++;
                    if (trace.outcome(i) != Outcome.BALKED || particulars.servedForUnknownTime(i)) {
                        return demands.job(trace, i, classOf.applyAsInt(i), stream);
                    }
                    measures.of(classOf.applyAsInt(i))
                            .forEach(scope -> leaveAsLogged(scope, particulars.leftAtUnknownTime(i)));
                }
                return null;
            }
        };
    }

    private static void leaveAsLogged(Measures scope, boolean hasAbandoned) {
        if (hasAbandoned) {
            scope.addUntimed(true);
        } else {
            scope.add(0, Double.NaN, 0, Outcome.BALKED, true);
        }
    }

    /** Its laws only hold the places of what the script gives. */
    private Station station(int servers) {
        Law any = LawChoice.UNIT_EXPONENTIAL;
        List<String> names = classes.names().isEmpty() ? List.of("") : classes.names();
        return Station.builder()
                .classes(IntStream.range(0, names.size())
                        .mapToObj(k -> new CustomerClass(
                                names.get(k),
                                null,
                                any,
                                Batch.single(),
                                demands.hasPatience(k) ? any : null,
                                Balking.NEVER))
                        .toList())
                .servers(servers)
                .capacity((int) Math.min(Station.UNLIMITED, (long) servers + waitingRoom))
                .discipline(classes.discipline())
                .build();
    }

    private static double count(int servers) {
        return servers == Station.UNLIMITED ? Double.NaN : servers;
    }
}
