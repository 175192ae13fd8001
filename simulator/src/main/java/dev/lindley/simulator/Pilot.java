package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the warm-up from pilot runs with streams of their own, so that the choice cannot bias what is measured.
 *
 * <p>Four runs double in length until MSER, applied to their averaged block means, cuts within the first quarter and
 * the blocks are long against the correlation time τ. MSER stops where the bias hides in the noise of these short runs,
 * which is too early for a long experiment, so 8τ is added to its cut.
 */
final class Pilot {
    static final long LONGEST = 1 << 24;

    private static final int RUNS = 4;
    private static final int BLOCKS = 128;
    private static final int BLOCKS_PER_BATCH = 12;
    private static final int MOST_WATCHED = 4;

    private final List<Engine> engines;
    /** By run, then block. */
    private final List<List<Summary>> blocks = new ArrayList<>();

    private final Subject subject;
    private final Monitor monitor;
    private final List<Metric> watched;
    private long block = 64;

    private record Finding(
            Metric metric, int cut, double correlation, boolean settled, boolean growing, List<Double> curve) {}

    private Pilot(Subject subject, Monitor monitor) {
        this.subject = subject;
        this.monitor = monitor;
        watched = subject.watched();
        Subject independent = subject.generator().dependentReplications() == 1
                ? subject
                : new Subject(subject.model(), subject.scenario(), Generator.XOSHIRO, subject.seed());
        Needs needs = Needs.of(watched.stream().map(Metric::sd).toList(), 1);
        engines = IntStream.range(0, RUNS)
                .mapToObj(run -> independent.engine(-1 - run, needs, monitor, null))
                .toList();
        engines.forEach(engine -> {
            engine.startMeasuring();
            blocks.add(new ArrayList<>());
        });
    }

    /** @param longest the most customers in each pilot run */
    static Warmup run(Subject subject, long longest, Workers workers, Monitor monitor) {
        monitor.begin("warm-up", 0);
        return new Pilot(subject, monitor).search(longest, workers.isLocal() ? workers : Workers.allCores());
    }

    private Warmup search(long longest, Workers workers) {
        while (true) {
            workers.map(RUNS, (run, unused) -> extend(engines.get(run), blocks.get(run)), monitor);
            if (monitor.isCancelled()) {
                throw new NoAnswerException(
                        INTERRUPTED, "interrupted while the warm-up was being found; nothing had been measured");
            }
            List<Finding> findings = watched.stream()
                    .sorted(Comparator.comparingDouble(m -> -variance(means(m, 0, 1))))
                    .limit(MOST_WATCHED)
                    .map(this::examine)
                    .toList();
            findings.forEach(this::refuseRunaway);
            boolean settled = findings.stream().allMatch(Finding::settled);
            if (settled || 2 * block * BLOCKS > longest) {
                if (!settled && longest >= LONGEST && findings.stream().anyMatch(Finding::growing)) {
                    throw new NoAnswerException(
                            UNSTABLE,
                            "the queue was still growing steadily after " + Text.count(block * BLOCKS)
                                    + " customers, so it is unstable or settles too slowly; it can be simulated to a --horizon");
                }
                Finding slowest = findings.stream()
                        .max(Comparator.comparingDouble(f -> length(f)))
                        .orElse(new Finding(Metric.L, 0, 1, true, false, List.of()));
                double correlation = findings.stream()
                        .mapToDouble(Finding::correlation)
                        .max()
                        .orElse(1);
                double gap = engines.stream()
                        .mapToDouble(e -> e.now() / (double) e.customers())
                        .average()
                        .orElseThrow();
                return new Warmup(
                        settled ? Math.max(block, (long) length(slowest)) : block * BLOCKS,
                        true,
                        settled,
                        correlation,
                        gap,
                        slowest.curve(),
                        block);
            }
            block *= 2;
            blocks.replaceAll(Replication::pairs);
        }
    }

    /** A stable line strays from empty no faster than the root of the time, so one far beyond that and still rising is unstable. */
    private void refuseRunaway(Finding finding) {
        subject.ofUnknownLoad(finding.metric().scope()).ifPresent(station -> {
            if (finding.growing()
                    && finding.curve().get(BLOCKS - 1) > station.servers() + 50 * Math.sqrt((double) block * BLOCKS)) {
                throw new NoAnswerException(
                        UNSTABLE,
                        (finding.metric().scope().isEmpty() ? "the queue" : "station '" + station.name() + "'")
                                + " is unstable: its line grew steadily in the pilot runs. It has no steady state, but it can be simulated to a --horizon");
            }
        });
    }

    private double length(Finding finding) {
        return finding.cut() * (double) block + 8 * finding.correlation();
    }

    private boolean extend(Engine engine, List<Summary> done) {
        while (done.size() < BLOCKS
                && Replication.advance(engine, (done.size() + 1) * block, Double.POSITIVE_INFINITY, monitor)) {
            Summary all = engine.flush();
            Map<Metric, Sample> kept = new HashMap<>();
            watched.forEach(
                    metric -> kept.put(metric, requireNonNull(all.samples().get(metric))));
            done.add(new Summary(all.customers(), all.time(), kept));
        }
        return true;
    }

    private Finding examine(Metric metric) {
        double[] all = means(metric, 0, 1);
        double[] curve = IntStream.range(0, BLOCKS)
                .mapToDouble(b -> IntStream.range(0, RUNS)
                                .mapToDouble(run -> all[run * BLOCKS + b])
                                .sum()
                        / RUNS)
                .toArray();
        int cut = mser(curve);
        List<Double> points = Arrays.stream(curve).boxed().toList();
        int skipped = BLOCKS / 4;
        double[] batches = means(metric, skipped, BLOCKS_PER_BATCH);
        Sample pooled = blocks.stream()
                .map(run -> merge(metric, run.subList(skipped, BLOCKS)))
                .reduce(Sample::plus)
                .orElseThrow();
        if (!(variance(batches) > 1e-12 * pooled.mean() * pooled.mean())) {
            return new Finding(metric, cut, 1, true, false, points);
        }
        double inBlocks = BLOCKS_PER_BATCH * variance(batches) / variance(means(metric, skipped, 1));
        // A slow drift under fast noise shows against the blocks' variance, though not against that of single
        // observations.
        double correlation = (double) block
                * Math.max(
                        inBlocks - 1.5, Math.min(inBlocks, BLOCKS_PER_BATCH * variance(batches) / pooled.variance()));
        int perRun = batches.length / RUNS;
        boolean growing =
                IntStream.range(0, batches.length).allMatch(i -> i % perRun == 0 || batches[i] > batches[i - 1]);
        return new Finding(metric, cut, correlation, cut <= skipped && inBlocks <= 3, growing, points);
    }

    /** The cut d, within the first half, that minimises the variance of the rest divided by its length (White's MSER). */
    static int mser(double[] series) {
        double noise = 1e-20 * StatUtils.sumSq(series) / series.length;
        IntToDoubleFunction error =
                d -> Math.max(noise, StatUtils.populationVariance(series, d, series.length - d)) / (series.length - d);
        return IntStream.range(0, series.length / 2)
                .boxed()
                .min(Comparator.comparingDouble(error::applyAsDouble))
                .orElse(0);
    }

    /** The means of successive groups of blocks, run after run. */
    private double[] means(Metric metric, int skipped, int together) {
        return blocks.stream()
                .flatMapToDouble(run -> IntStream.iterate(skipped, b -> b + together <= BLOCKS, b -> b + together)
                        .mapToDouble(
                                b -> merge(metric, run.subList(b, b + together)).mean()))
                .map(x -> Double.isNaN(x) ? 0 : x)
                .toArray();
    }

    private static Sample merge(Metric metric, List<Summary> parts) {
        return parts.stream()
                .map(part -> requireNonNull(part.samples().get(metric)))
                .reduce(Sample::plus)
                .orElseThrow();
    }

    private static double variance(double[] values) {
        return StatUtils.variance(values);
    }
}
