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
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.playback.Playback;
import dev.lindley.simulator.random.Generator;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Particulars;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.StudentDist;
import umontreal.ssj.rng.RandomStream;

/** One replay of a log: with its own staff, to show how far a replay can be trusted, and with each that was asked for. */
final class Replaying {
    private static final int MOST_RUNS = 100;
    private static final int FEWEST_RUNS = 4;
    private static final double CUSTOMERS_IN_ALL_RUNS = 2e6;

    /** A replay with the log's own staff should come within this share of the wait, or a twentieth of the stay. */
    private static final double FAITHFUL = 0.1;

    private final Log log;
    private final Replay.Settings settings;
    private final Remarks remarks = new Remarks();
    private final TraceSamples samples;
    private final ClassOrder classes;
    private final Demands demands;
    private final OptionalInt logged;
    private final int waitingRoom;
    private final List<Metric> shown;
    private final List<Metric> measured;

    Replaying(Log log, Replay.Settings settings) {
        this.log = log;
        this.settings = settings;
        log.notes().forEach(remarks::note);
        Structure.Premises premises =
                Structure.of(settings.logged().orElse(null), null, 0).premises();
        samples = log.known().contains(Role.SERVICE)
                ? TraceSamples.of(log)
                : FcfsCompletion.of(log, premises, remarks::note);
        requireArrivalsAndServices();
        classes = ClassOrder.of(samples, remarks);
        demands = new Demands(samples, classes);
        logged = premises.servers().isPresent()
                ? premises.servers()
                : Staffing.servers(samples, remarks, "; " + Setting.MODEL + " sets it");
        waitingRoom = waitingRoom();
        shown = settings.metrics().isEmpty() ? usualMetrics() : settings.metrics();
        shown.forEach(this::requireScope);
        measured = Stream.concat(shown.stream(), Stream.of(Metric.W, Metric.WQ))
                .distinct()
                .toList();
    }

    Replayed result() {
        Require.that(
                logged.isPresent() || !settings.servers().isEmpty(),
                Setting.SERVERS,
                "is needed, since the log does not show how many there were");
        demands.explain(remarks);
        noteDroppedRows();
        Map<Integer, Map<Metric, Interval>> replays = new HashMap<>();
        Map<Integer, Map<Metric, Interval>> asked = new LinkedHashMap<>();
        for (int servers : settings.servers().isEmpty() ? List.of(logged.getAsInt()) : settings.servers()) {
            asked.put(servers, only(shown, replays.computeIfAbsent(servers, this::replay)));
        }
        Map<Metric, Double> observed = samples.knows(Role.WAIT) ? observed() : Map.of();
        Map<Metric, Interval> asLogged =
                logged.isPresent() ? replays.computeIfAbsent(logged.getAsInt(), this::replay) : Map.of();
        if (!observed.isEmpty() && !asLogged.isEmpty()) {
            compare(
                    requireNonNull(observed.get(Metric.WQ)),
                    requireNonNull(observed.get(Metric.W)),
                    requireNonNull(asLogged.get(Metric.WQ)));
        }
        return new Replayed(
                log,
                settings.confidence(),
                only(shown, observed),
                logged,
                Collections.unmodifiableMap(asked),
                only(shown, asLogged),
                remarks.warnings(),
                remarks.notes());
    }

    private void requireArrivalsAndServices() {
        String lack = "";
        if (!samples.knows(Role.ARRIVAL)) {
            lack = "each customer's arrival (" + Setting.ARRIVAL + " or " + Setting.GAP + " names the column)";
        } else if (!samples.knows(Role.SERVICE)) {
            lack = "the service times (" + Setting.START + " and " + Setting.END + ", or " + Setting.SERVICE
                    + ", name them; with ends alone, give the log's own servers as " + Setting.MODEL + " G/G/2)";
        }
        if (!lack.isEmpty()) {
            throw new NoAnswerException(
                    NoAnswerException.Kind.TOO_LITTLE_DATA, "a replay needs " + lack + ", which the log does not have");
        }
    }

    private void requireScope(Metric metric) {
        Require.that(
                metric.scope().isEmpty() || classes.names().contains(metric.scope()),
                Setting.METRICS,
                "the log has no class '" + metric.scope() + "'; "
                        + (classes.names().isEmpty()
                                ? Setting.CLASS + " names their column"
                                : Text.suggestion(metric.scope(), classes.names())));
    }

    /** The places beyond those in service. */
    private int waitingRoom() {
        int capacity = settings.logged().map(Kendall::capacity).orElse(Station.UNLIMITED);
        if (capacity == Station.UNLIMITED && samples.count(Outcome.REFUSED) > 0) {
            Require.that(
                    logged.isPresent(),
                    Setting.MODEL,
                    "is needed, as in G/G/2/10, since the log has refusals and does not show how much room there was");
            capacity = Math.max(logged.getAsInt(), samples.mostPresent());
        } else if (capacity != Station.UNLIMITED && !log.holdsRefusals()) {
            remarks.warn(
                    "the log lacks the customers who were refused, so a larger staff would have had more to do than it shows");
        }
        Require.that(capacity >= logged.orElse(1), Setting.MODEL, "has less room than servers");
        return capacity == Station.UNLIMITED ? capacity : capacity - logged.getAsInt();
    }

    private List<Metric> usualMetrics() {
        List<Metric> usual = new ArrayList<>(
                List.of(Metric.WQ, Metric.WQ.percentile(95), Metric.P_WAIT, Metric.W, Metric.L, Metric.UTILIZATION));
        if (samples.hasAbandonments()) {
            usual.add(Metric.P_ABANDON);
        }
        if (waitingRoom != Station.UNLIMITED) {
            usual.add(Metric.P_LOSS);
        }
        classes.names().forEach(name -> usual.add(Metric.WQ.in(name)));
        return List.copyOf(usual);
    }

    private void noteDroppedRows() {
        if (log.used() < log.read()) {
            remarks.note(
                    "the rows that were dropped are not replayed; any that were customers would have lengthened the waits");
        }
    }

    private void compare(double wait, double stay, Interval replayed) {
        double slack = Math.max(FAITHFUL * wait, stay / 20);
        if (wait < replayed.low() - slack || wait > replayed.high() + slack) {
            remarks.warn(
                    "with the log's own number of servers the replay gives a mean wait of "
                            + Text.number(replayed.value(), 3)
                            + ", and the log shows " + Text.number(wait, 3)
                            + ". It knows nothing of pauses between customers, of a staff that"
                            + " changes or of another order of service, so compare the replays with each other rather than with the log");
        }
    }

    private Map<Metric, Double> observed() {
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
        return measures.values(count(logged.orElse(Station.UNLIMITED)));
    }

    /** The interval is that in which one more run would fall, as the truth is one more way to fill the log's gaps. */
    private Map<Metric, Interval> replay(int servers) {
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

    private static <T> Map<Metric, T> only(List<Metric> wanted, Map<Metric, T> all) {
        Map<Metric, T> some = new LinkedHashMap<>(all);
        some.keySet().retainAll(wanted);
        return Collections.unmodifiableMap(some);
    }
}
