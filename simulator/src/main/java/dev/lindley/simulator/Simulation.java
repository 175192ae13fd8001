package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Needs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A simulation experiment. It is immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * Interval wait = Simulation.of(queue).precision(0.01).run().get(Metric.WQ);
 * }</pre>
 *
 * <p>The same seed gives the same results, bit for bit, on any number of threads.
 */
public final class Simulation {
    /** The most customers that a sequential procedure measures, unless it is given another budget. */
    public static final long DEFAULT_BUDGET = 2_000_000_000L;

    private static final int DEFAULT_REPLICATIONS = 16;
    private static final int SEQUENTIAL_REPLICATIONS = 32;

    private Subject subject;
    private List<Metric> metrics = List.of();
    private long customers;
    private double horizon = Double.POSITIVE_INFINITY;
    private double precision;
    private int replications;
    private long warmup = -1;
    private @Nullable Warmup piloted;
    private double confidence = 0.95;
    private long budget = DEFAULT_BUDGET;
    private Workers workers = Workers.allCores();
    private Monitor monitor = Monitor.NONE;
    private @Nullable IntFunction<? extends TraceSink> trace;

    private Simulation(Subject subject) {
        this.subject = subject;
    }

    public static Simulation of(Model model) {
        if (model instanceof Station station) {
            station.requireArrivals();
        }
        return new Simulation(new Subject(model, null, Generator.XOSHIRO, 1));
    }

    public static Simulation of(Scenario scenario) {
        return new Simulation(new Subject(null, scenario, Generator.XOSHIRO, 1));
    }

    /** The metrics to measure; by default, the model's usual ones. Fewer run faster. */
    public Simulation metrics(List<Metric> value) {
        return with(s -> s.metrics = value.stream().distinct().toList());
    }

    public Simulation metrics(Metric... value) {
        return metrics(List.of(value));
    }

    /** The customers measured in each replication, after the warm-up. */
    public Simulation customers(long value) {
        Require.between("customers", value, 1, 1_000_000_000_000L);
        return with(s -> s.customers = value);
    }

    /** Runs each replication from empty to this time, in place of a steady-state run. */
    public Simulation horizon(double value) {
        return with(s -> s.horizon = Require.positive("horizon", value));
    }

    /** Runs until every interval's half-width is at most this share of its value. */
    public Simulation precision(double value) {
        return with(s -> s.precision = Require.fraction("precision", value));
    }

    public Simulation replications(int value) {
        Require.between("replications", value, 1, 100_000_000);
        return with(s -> s.replications = value);
    }

    /** The customers to discard at the start of each replication, in place of the automatic choice. */
    public Simulation warmup(long value) {
        Require.between("warmup", value, 0, 1_000_000_000_000L);
        return with(s -> s.warmup = value);
    }

    /**
     * Reuses what the pilot runs of an earlier experiment on this same model found, so that none is run. A
     * {@linkplain #warmup(long) given warm-up} still takes the place of theirs.
     */
    public Simulation piloted(Warmup found) {
        return with(s -> s.piloted = found);
    }

    public Simulation confidence(double value) {
        return with(s -> s.confidence = Require.fraction("confidence", value));
    }

    /** The most customers to measure on the way to a precision. */
    public Simulation budget(long value) {
        Require.between("budget", value, 1, 1_000_000_000_000_000L);
        return with(s -> s.budget = value);
    }

    /** The seed; 1 unless it is given. Models that share a seed share their random numbers. */
    public Simulation seed(long value) {
        return with(s -> s.subject = new Subject(subject.model(), subject.scenario(), subject.generator(), value));
    }

    public Simulation generator(Generator value) {
        return with(s -> s.subject = new Subject(subject.model(), subject.scenario(), value, subject.seed()));
    }

    public Simulation workers(Workers value) {
        return with(s -> s.workers = value);
    }

    public Simulation monitor(Monitor value) {
        return with(s -> s.monitor = value);
    }

    /**
     * Sends each replication's trace, warm-up included, to the sink for its index. Replications then run one after
     * another, and there is one unless more are asked for.
     */
    public Simulation trace(IntFunction<? extends TraceSink> sinks) {
        return with(s -> s.trace = sinks);
    }

    /** The model; empty for a scenario. */
    public Optional<Model> model() {
        return Optional.ofNullable(subject.model());
    }

    /**
     * Runs the experiment.
     *
     * @throws NoAnswerException if the steady state of an unstable model is asked for
     */
    public Results run() {
        boolean finite = Double.isFinite(horizon);
        Require.that(
                (customers > 0 ? 1 : 0) + (finite ? 1 : 0) + (precision > 0 ? 1 : 0) <= 1 || (finite && customers == 0),
                "",
                "give only one of customers, horizon and precision (though a horizon may have a precision)");
        Require.that(
                trace == null || precision == 0,
                "trace",
                "needs a fixed length; give customers or a horizon in place of a precision");
        int dependent = subject.generator().dependentReplications();
        int asked = replications > 0 ? replications : trace != null ? 1 : DEFAULT_REPLICATIONS * dependent;
        int count = Math.toIntExact(
                (Math.max(asked, precision > 0 ? (long) SEQUENTIAL_REPLICATIONS * dependent : 1) + dependent - 1)
                        / dependent
                        * dependent);
        Experiment experiment =
                start(finite ? Warmup.given(Math.max(warmup, 0)) : findWarmup(count), precision > 0 ? precision : 0.01);
        List<String> warnings = new ArrayList<>();
        if (precision > 0) {
            warnings.addAll(new PrecisionTarget(precision, confidence, budget, !metrics.isEmpty())
                    .pursue(experiment, count, horizon));
        } else {
            long length = customers > 0
                    ? customers
                    : Math.min(Math.max(100_000, 5 * experiment.shortestReplication()), Pilot.LONGEST);
            experiment.add(
                    count, length, horizon, dependent > 1 ? 1 : batches(count, length, experiment.warmup()), trace);
        }
        Results results = experiment.results(confidence);
        warnings.addAll(doubts(results, finite, count));
        return results.withWarnings(warnings);
    }

    /** Finds the warm-up and leaves the rest to the caller. Percentiles are resolved well within {@code resolution}. */
    public Experiment start(double resolution) {
        return start(findWarmup(1), resolution);
    }

    /** An observer of the model in steady state. */
    public Observer observer() {
        Warmup found = findWarmup(1);
        if (!found.settled()) {
            throw new NoAnswerException(PAST_LIMIT, "the model settles too slowly to be observed in steady state");
        }
        return new Observer(subject, found);
    }

    private Experiment start(Warmup found, double resolution) {
        List<Metric> chosen = metrics.isEmpty() ? subject.defaultMetrics() : metrics;
        Needs needs = subject.needs(chosen, resolution);
        Set<Metric> measured =
                subject.engine(0, needs, Monitor.NONE, null).flush().samples().keySet();
        needs.means().stream()
                .filter(m -> !measured.contains(m))
                .min(Comparator.comparing(Metric::name))
                .ifPresent(missing -> {
                    throw new NoAnswerException(
                            UNSUPPORTED,
                            "a simulation of this model does not measure " + missing + "; "
                                    + Text.suggestion(
                                            missing.name(),
                                            subject.defaultMetrics().stream()
                                                    .map(Metric::name)
                                                    .toList()));
                });
        return new Experiment(subject, chosen, needs, found, trace == null ? workers : Workers.threads(1), monitor);
    }

    /** With a given warm-up, pilot runs are still needed for the correlation time unless there are many replications. */
    private Warmup findWarmup(int count) {
        model().ifPresent(Model::requireStable);
        if (piloted != null) {
            return warmup < 0 ? piloted : piloted.withCustomers(warmup);
        }
        if (warmup < 0) {
            return Pilot.run(subject, Pilot.LONGEST, workers, monitor);
        }
        if (count >= 8 && customers > 0) {
            return Warmup.given(warmup);
        }
        return Pilot.run(
                        subject,
                        customers > 0
                                ? Math.min(Pilot.LONGEST - 1, Math.max(1 << 16, count * customers / 8))
                                : Pilot.LONGEST,
                        workers,
                        monitor)
                .withCustomers(warmup);
    }

    /** Few replications are cut into batches, each long against the correlation time if the run allows it. */
    private int batches(int count, long length, Warmup found) {
        if (Double.isFinite(horizon)) {
            return count == 1 ? 16 : 1;
        }
        int batches = 1;
        double shortest = found.settled() && found.correlation() > 0
                ? Math.max(30 * found.correlation(), 100)
                : Double.POSITIVE_INFINITY;
        while (count * batches < 32 && (double) length >= 2 * batches * (count == 1 && batches < 4 ? 1 : shortest)) {
            batches *= 2;
        }
        return batches;
    }

    private List<String> doubts(Results results, boolean finite, int count) {
        List<String> doubts = new ArrayList<>();
        model().flatMap(Model::instability)
                .ifPresent(
                        reason -> doubts.add(reason + "; these are averages up to the horizon, and they grow with it"));
        if (finite && count == 1) {
            doubts.add(
                    "with one replication the intervals come from batch means, which hold only if the horizon is long and the queue stable");
        }
        if (!results.warmup().settled()) {
            doubts.add(
                    "the pilot runs ended before the model had settled, so the estimates may be biased and the intervals too narrow");
        } else if ((double) results.customers() < 100 * results.warmup().correlation()) {
            doubts.add("the run is short for this model, so the intervals may be too narrow; measure at least "
                    + Text.count((long) (100 * results.warmup().correlation())) + " customers in all");
        }
        if (results.isInterrupted()) {
            doubts.add("interrupted: these are the results so far");
        }
        return doubts;
    }

    private Simulation with(Consumer<Simulation> change) {
        Simulation copy = new Simulation(subject);
        copy.metrics = metrics;
        copy.customers = customers;
        copy.horizon = horizon;
        copy.precision = precision;
        copy.replications = replications;
        copy.warmup = warmup;
        copy.piloted = piloted;
        copy.confidence = confidence;
        copy.budget = budget;
        copy.workers = workers;
        copy.monitor = monitor;
        copy.trace = trace;
        change.accept(copy);
        return copy;
    }
}
