package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;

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

    private final Subject subject;
    private final Options options;

    private Simulation(Subject subject, Options options) {
        this.subject = subject;
        this.options = options;
    }

    public static Simulation of(Model model) {
        if (model instanceof Station station) {
            station.requireArrivals();
        }
        return new Simulation(new Subject.OfModel(model), new Options());
    }

    public static Simulation of(Scenario scenario) {
        return new Simulation(new Subject.OfScenario(scenario), new Options());
    }

    /** The metrics to measure; by default, the model's usual ones. Fewer run faster. */
    public Simulation metrics(List<Metric> value) {
        return with(Setting.METRICS, s -> s.metrics = value.stream().distinct().toList());
    }

    public Simulation metrics(Metric... value) {
        return metrics(List.of(value));
    }

    /** The customers measured in each replication, after the warm-up. */
    public Simulation customers(long value) {
        Require.between("customers", value, 1, 1_000_000_000_000L);
        return with(Setting.CUSTOMERS, s -> s.customers = value);
    }

    /** Runs each replication from empty to this time, in place of a steady-state run. */
    public Simulation horizon(double value) {
        return with(Setting.HORIZON, s -> s.horizon = Require.positive("horizon", value));
    }

    /** Runs until every interval's half-width is at most this share of its value. */
    public Simulation precision(double value) {
        return with(Setting.PRECISION, s -> s.precision = Require.fraction("precision", value));
    }

    public Simulation replications(int value) {
        Require.between("replications", value, 1, 100_000_000);
        return with(Setting.REPLICATIONS, s -> s.replications = value);
    }

    /** The customers to discard at the start of each replication, in place of the automatic choice. */
    public Simulation warmup(long value) {
        Require.between("warmup", value, 0, 1_000_000_000_000L);
        return with(s -> s.warmup = OptionalLong.of(value));
    }

    /**
     * Reuses what the pilot runs of an earlier experiment on this same model found, so that none is run. A
     * {@linkplain #warmup(long) given warm-up} still takes the place of theirs.
     */
    public Simulation piloted(Warmup found) {
        return with(s -> s.piloted = found);
    }

    public Simulation confidence(double value) {
        return with(Setting.CONFIDENCE, s -> s.confidence = Require.fraction("confidence", value));
    }

    /** The most customers to measure on the way to a precision. */
    public Simulation budget(long value) {
        Require.between("budget", value, 1, 1_000_000_000_000_000L);
        return with(Setting.BUDGET, s -> s.budget = value);
    }

    /**
     * Whether to correct the estimates by martingale control variates, which commonly cut the variance tenfold and more. They
     * are fitted to further runs, of at least 100,000 customers in all. Unless this is called, they are used with a
     * {@linkplain #precision precision} and after {@link #start}, once the experiment is longer than those runs.
     */
    public Simulation martingaleControls(boolean value) {
        return with(s -> s.controls = Optional.of(value));
    }

    /** The seed; 1 unless it is given. Models that share a seed share their random numbers. */
    public Simulation seed(long value) {
        return with(s -> s.streams = new Streams(s.streams.generator(), value));
    }

    public Simulation generator(Generator value) {
        return with(s -> s.streams = new Streams(value, s.streams.seed()));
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
        return with(Setting.TRACE, s -> s.trace = sinks);
    }

    /** The model; empty for a scenario. */
    public Optional<Model> model() {
        return subject.description();
    }

    /** The time at which each replication ends; empty in steady state. */
    public OptionalDouble horizon() {
        return options.has(Setting.HORIZON) ? OptionalDouble.of(options.horizon) : OptionalDouble.empty();
    }

    /** The options on what is measured, and for how long, that were given. It names an internal type, so it is not API. */
    public Set<Setting> given() {
        return options.given;
    }

    /**
     * Runs the experiment.
     *
     * @throws NoAnswerException if the steady state of an unstable model is asked for
     */
    public Results run() {
        return new Procedure(subject, options).run();
    }

    /** Finds the warm-up, unless there is a horizon, and leaves the rest to the caller. Percentiles are resolved well within {@code resolution}. */
    public Experiment start(double resolution) {
        return new Procedure(subject, options).start(resolution);
    }

    /** An observer of the model in steady state. */
    public Observer observer() {
        return new Procedure(subject, options).observer();
    }

    private Simulation with(Consumer<Options> change) {
        return new Simulation(subject, options.with(change));
    }

    private Simulation with(Setting setting, Consumer<Options> change) {
        Set<Setting> given = EnumSet.of(setting);
        given.addAll(options.given);
        return with(change.andThen(s -> s.given = Collections.unmodifiableSet(given)));
    }
}
