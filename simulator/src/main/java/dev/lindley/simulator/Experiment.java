package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.internal.Analysis;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A simulation in progress, for procedures that look at the results and decide whether to go on. Replications are
 * pooled in a fixed number of independent groups, so memory does not grow.
 */
public final class Experiment {
    private static final int MOST_GROUPS = 64;
    /** Replications are handed out in waves, which bounds the summaries held at once. */
    private static final int WAVE = 256;

    static final int MOST_AT_ONCE = 1 << 20;

    /** The terminating runs in a group at first, and those that tell how many customers one has. */
    private static final int FEW_RUNS = 8;

    private static final long START_OF_RUN = 1 << 14;

    private final Setup setup;
    private final double horizon;
    private final Hazards hazards;
    private final Training training;
    private final Workers workers;
    private final Monitor monitor;
    private final List<Summary> groups = new ArrayList<>();
    private long replications;
    private double customersToHorizon;

    /**
     * @param horizon infinite in steady state
     * @param alwaysControlled whether the controls are trained even while the experiment is shorter than their training
     */
    Experiment(
            Setup setup, double horizon, Hazards hazards, boolean alwaysControlled, Workers workers, Monitor monitor) {
        this.setup = setup;
        this.horizon = horizon;
        this.workers = workers;
        this.monitor = monitor;
        this.hazards = hazards;
        training = new Training(setup, horizon, alwaysControlled, workers, monitor);
    }

    public Warmup warmup() {
        return setup.warmup();
    }

    /** What the model's laws lack. It names an internal type, so it is not API. */
    public HeavyTails tails() {
        return hazards.tails();
    }

    /** Why no length of run would give intervals that can be trusted, if the model has not {@linkplain Warmup#settled() settled}. */
    public Optional<String> unsettled() {
        return warmup().settled()
                ? Optional.empty()
                : hazards.regimes()
                        .obstacle()
                        .or(() -> Optional.of("the pilot runs ended before the model had settled"));
    }

    /**
     * The shortest replication whose mean is close enough to normal, and long against its warm-up. With a horizon, it is
     * the customers that a group of replications needs.
     */
    public long shortestReplication() {
        if (Double.isFinite(horizon)) {
            return Math.max(2000, (long) (FEW_RUNS * customersToHorizon()));
        }
        return Math.max(2000, Math.max(2 * warmup().customers(), (long) (40 * warmup().correlation())));
    }

    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    /**
     * Adds {@code count} replications of this many customers. Call it with the same count each time: the i-th joins group
     * i. With a horizon, each of them is as many whole runs as have about that many customers.
     */
    public void extend(int count, long customers) {
        grow(count, customers, null);
    }

    /** As {@link #extend(int, long)}, and sends the trace of the i-th, from time zero, to {@code sinks.apply(i)}. */
    public void extend(int count, long customers, IntFunction<? extends TraceSink> sinks) {
        grow(count, customers, sinks);
    }

    /** What is known so far. */
    public Results results(double confidence) {
        if (groups.isEmpty()) {
            throw new NoAnswerException(INTERRUPTED, "interrupted before anything had been measured");
        }
        List<Summary> now = List.copyOf(groups);
        Analysis analysis = new Analysis(
                now, warmup().correlation(), training.correctionOf(now), hazards.blindSpots(setup, now, horizon));
        Results.Harvest harvest =
                new Results.Harvest(now, replications, isCancelled(), training.customers(), training.drawn());
        return new Results(setup, harvest, analysis, confidence, hazards.warnings(setup));
    }

    /** Whether a law's tail leaves the metric without an interval, however long the run. */
    boolean isTooHeavy(Metric metric) {
        return tails().missingMoment(metric).isPresent();
    }

    /** Whether the intervals will narrow at a stroke when the experiment is long enough for its controls. */
    boolean awaitsControls() {
        return training.isPending();
    }

    private void grow(int count, long customers, @Nullable IntFunction<? extends TraceSink> sinks) {
        if (Double.isInfinite(horizon)) {
            add(count, customers, 1, sinks);
            return;
        }
        long rounds = Math.max(1, Math.round((double) customers / customersToHorizon()));
        long atOnce = Math.max(1, MOST_AT_ONCE / count);
        for (long done = 0; done < rounds && !isCancelled(); done += atOnce) {
            add((int) (count * Math.min(atOnce, rounds - done)), 0, 1, sinks);
        }
    }

    /**
     * About how many customers a run to the horizon has; zero in steady state. It comes from the starts of a few runs with
     * streams of their own. A run without customers counts as one, so that a budget ends it.
     */
    public double customersToHorizon() {
        if (customersToHorizon == 0 && Double.isFinite(horizon)) {
            double customers = 0;
            for (int run = 1; run <= FEW_RUNS; run++) {
                Engine engine = setup.subject().engine(setup.streams().of(-run), setup.needs(), monitor, null);
                Replication.advance(engine, START_OF_RUN, horizon, monitor);
                customers += (double) engine.customers() * (engine.now() > 0 ? Math.max(1, horizon / engine.now()) : 1);
            }
            customersToHorizon = Math.max(1, customers / FEW_RUNS - (double) warmup().customers());
        }
        return customersToHorizon;
    }

    void add(int count, long customers, int batches, @Nullable IntFunction<? extends TraceSink> sinks) {
        Replication plan = new Replication(setup, customers, horizon, batches);
        double each = Double.isFinite(horizon) ? expectedArrivals() : (double) (customers + warmup().customers());
        monitor.begin("simulating", (long) (count * each));
        long firstIndex = replications;
        for (int start = 0; start < count && !isCancelled(); start += WAVE) {
            int offset = start;
            List<List<Summary>> wave = workers.map(
                    Math.min(WAVE, count - start),
                    (i, watcher) ->
                            plan.run(firstIndex + offset + i, watcher, sinks == null ? null : sinks.apply(offset + i)),
                    monitor);
            for (int i = 0; i < wave.size(); i++) {
                List<Summary> parts = wave.get(i);
                replications += parts.isEmpty() ? 0 : 1;
                if (parts.size() == batches) {
                    poolWhole(offset + i, parts);
                } else {
                    poolInterrupted(parts, firstIndex == 0);
                }
            }
        }
        training.keepUpWith(groups.stream().mapToLong(Summary::customers).sum(), this::customersToHorizon);
    }

    /** Replications that depend on each other share their groups. */
    private void poolWhole(int position, List<Summary> batches) {
        int first = position / setup.streams().generator().dependentReplications() * batches.size();
        for (int b = 0; b < batches.size(); b++) {
            pool((first + b) % MOST_GROUPS, batches.get(b));
        }
    }

    /** The batches of a first, unfinished run may be all that there is, so each makes a group. */
    private void poolInterrupted(List<Summary> batches, boolean isFirstRun) {
        for (int b = 0; b < batches.size(); b++) {
            pool(isFirstRun ? groups.size() : b % groups.size(), batches.get(b));
        }
    }

    private void pool(int group, Summary part) {
        if (group < groups.size()) {
            groups.set(group, groups.get(group).plus(part));
        } else {
            groups.add(part);
        }
    }

    /** For the monitor; zero where the description does not tell. */
    private double expectedArrivals() {
        if (setup.subject().description().orElse(null) instanceof Station station
                && station.population() == Station.UNLIMITED) {
            return horizon
                    * station.classes().stream()
                            .mapToDouble(c -> c.offeredRate().orElse(0))
                            .sum();
        }
        return 0;
    }
}
