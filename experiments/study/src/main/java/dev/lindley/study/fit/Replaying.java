package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One replay of a log: with its own staff, to show how far a replay can be trusted, and with each that was asked for. */
final class Replaying {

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
    private final ReplayRuns runs;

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
        List<Metric> measured = Stream.concat(shown.stream(), Stream.of(Metric.W, Metric.WQ))
                .distinct()
                .toList();
        runs = new ReplayRuns(samples, classes, demands, waitingRoom, measured, settings);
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
            asked.put(servers, only(shown, replays.computeIfAbsent(servers, runs::replay)));
        }
        Map<Metric, Double> observed =
                samples.knows(Role.WAIT) ? runs.observed(logged.orElse(Station.UNLIMITED)) : Map.of();
        Map<Metric, Interval> asLogged =
                logged.isPresent() ? replays.computeIfAbsent(logged.getAsInt(), runs::replay) : Map.of();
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

    private static <T> Map<Metric, T> only(List<Metric> wanted, Map<Metric, T> all) {
        Map<Metric, T> some = new LinkedHashMap<>(all);
        some.keySet().retainAll(wanted);
        return Collections.unmodifiableMap(some);
    }
}
