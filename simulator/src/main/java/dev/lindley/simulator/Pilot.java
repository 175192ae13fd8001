package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.diagnosis.Stability;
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
import java.util.Optional;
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

    /** A scenario that still grows with this many customers present is given up, before its runs fill the memory. */
    private static final double CROWD = 150_000;

    private final List<Engine> engines;
    /** By run, then block. */
    private final List<List<Summary>> blocks = new ArrayList<>();

    private final Subject subject;
    private final Stability stability;
    private final Monitor monitor;
    private final List<Metric> watched;
    private long block = 64;

    /** @param warmup MSER's cut and 8τ more, in customers */
    private record Finding(
            Metric metric, double warmup, double correlation, boolean settled, boolean growing, List<Double> curve) {
        boolean isCrowd() {
            return metric.quantity() == Quantity.Standard.NUMBER && curve.get(BLOCKS - 1) > CROWD;
        }
    }

    Pilot(Subject subject, Streams streams, Stability stability, Monitor monitor) {
        this.subject = subject;
        this.stability = stability;
        this.monitor = monitor;
        watched = subject.watched();
        Needs needs = Needs.of(watched.stream().map(Metric::sd).toList(), 1);
        engines = IntStream.range(0, RUNS)
                .mapToObj(run -> subject.engine(streams.of(-1 - run), needs, monitor, null))
                .toList();
        engines.forEach(engine -> {
            engine.startMeasuring();
            blocks.add(new ArrayList<>());
        });
    }

    /** @param longest the most customers in each pilot run */
    Warmup search(long longest, Workers workers) {
        monitor.begin("warm-up", 0);
        while (true) {
            workers.map(RUNS, (run, unused) -> extend(engines.get(run), blocks.get(run)), monitor);
            if (monitor.isCancelled()) {
                throw new NoAnswerException(
                        INTERRUPTED, "interrupted while the warm-up was being found; nothing had been measured");
            }
            List<Finding> findings = watched.stream()
                    .sorted(Comparator.comparingDouble(metric -> -prominence(metric)))
                    .limit(MOST_WATCHED)
                    .map(this::examine)
                    .toList();
            if (findings.stream().allMatch(Finding::settled)) {
                return warmup(findings, true);
            }
            findings.stream().filter(Finding::growing).forEach(this::refuseEndlessGrowth);
            if (2 * block * BLOCKS > longest) {
                return warmup(findings, false);
            }
            block *= 2;
            blocks.replaceAll(Summary::inPairs);
        }
    }

    /** A model's longest lines matter most. A scenario's statistics have no common unit, so there it is the slowest. */
    private double prominence(Metric metric) {
        double ofBlocks = variance(means(metric, 0, 1));
        if (subject.description().isPresent() || ofBlocks == 0) {
            return ofBlocks;
        }
        return variance(means(metric, 0, BLOCKS_PER_BATCH)) / ofBlocks;
    }

    private void refuseEndlessGrowth(Finding finding) {
        if (block * BLOCKS < LONGEST && !(stability == Stability.Open.UNTESTED && finding.isCrowd())) {
            return;
        }
        String growth = finding.metric() + " was still growing steadily after " + Text.count(block * BLOCKS)
                + " customers, so the model ";
        String remedy = "; it can be simulated to a " + Setting.HORIZON;
        throw stability == Stability.Open.BY_DESCRIPTION
                ? new NoAnswerException(PAST_LIMIT, growth + "settles too slowly" + remedy)
                : new NoAnswerException(UNSTABLE, growth + "is unstable or settles too slowly" + remedy);
    }

    private Warmup warmup(List<Finding> findings, boolean settled) {
        Optional<Finding> slowest = findings.stream().max(Comparator.comparingDouble(Finding::warmup));
        long needed = Math.max(block, slowest.map(Finding::warmup).orElse(0.0).longValue());
        return new Warmup(
                settled ? needed : block * BLOCKS,
                true,
                settled,
                findings.stream().mapToDouble(Finding::correlation).max().orElse(1),
                engines.stream()
                        .mapToDouble(engine -> engine.now() / (double) engine.customers())
                        .average()
                        .orElseThrow(),
                slowest.map(Finding::curve).orElse(List.of()),
                block);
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
            return new Finding(metric, (double) (cut * block + 8), 1, true, false, points);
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
        return new Finding(
                metric,
                (double) (cut * block) + 8 * correlation,
                correlation,
                cut <= skipped && inBlocks <= 3,
                growing,
                points);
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
