package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.List;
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

    private final Setup setup;
    private final HeavyTails tails;
    private final Workers workers;
    private final Monitor monitor;
    private final List<Summary> groups = new ArrayList<>();
    private long replications;

    Experiment(Setup setup, HeavyTails tails, Workers workers, Monitor monitor) {
        this.setup = setup;
        this.workers = workers;
        this.monitor = monitor;
        this.tails = tails;
    }

    public Warmup warmup() {
        return setup.warmup();
    }

    /** The shortest replication whose mean is close enough to normal, and long against its warm-up. */
    public long shortestReplication() {
        return Math.max(2000, Math.max(2 * warmup().customers(), (long) (40 * warmup().correlation())));
    }

    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    /** Adds {@code count} replications of this many customers. Call it with the same count each time: the i-th joins group i. */
    public void extend(int count, long customers) {
        add(count, customers, Double.POSITIVE_INFINITY, 1, null);
    }

    /** As {@link #extend(int, long)}, and sends the trace of the i-th, from time zero, to {@code sinks.apply(i)}. */
    public void extend(int count, long customers, IntFunction<? extends TraceSink> sinks) {
        add(count, customers, Double.POSITIVE_INFINITY, 1, sinks);
    }

    /** What is known so far. */
    public Results results(double confidence) {
        if (groups.isEmpty()) {
            throw new NoAnswerException(INTERRUPTED, "interrupted before anything had been measured");
        }
        return new Results(
                setup, List.copyOf(groups), replications, confidence, isCancelled(), tails.warnings(setup.metrics()));
    }

    /** Whether a law's tail leaves the metric without an interval, however long the run. */
    boolean isTooHeavy(Metric metric) {
        return tails.missingMoment(metric).isPresent();
    }

    void add(int count, long customers, double horizon, int batches, @Nullable IntFunction<? extends TraceSink> sinks) {
        Replication plan = new Replication(setup, customers, horizon, batches);
        double each =
                Double.isFinite(horizon) ? expectedArrivals(horizon) : (double) (customers + warmup().customers());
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
    private double expectedArrivals(double horizon) {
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
