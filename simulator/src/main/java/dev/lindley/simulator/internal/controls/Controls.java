package dev.lindley.simulator.internal.controls;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.controls.StepwiseRegression.Coefficient;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Terms;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.internal.Correction;
import dev.lindley.simulator.statistics.internal.Estimand;
import dev.lindley.simulator.statistics.internal.Observations;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The best combination of the {@link Basis} for each estimand, fitted to batches from training runs. Since those are
 * independent of the run that is corrected, the correction has expectation zero whatever the coefficients, and the run's own
 * groups show how much noise is left.
 */
public final class Controls {
    /** The training runs' histograms have 2^BITS bins in each octave. A control for a nearby threshold does nearly as well. */
    public static final int BITS = 4;

    /**
     * The share of the fitted correction that is made. What is left of the noise keeps an interval wider than the small
     * biases of a warm-up and of a ratio, where the fit is all but perfect.
     */
    private static final double DAMPING = 0.98;

    /** In standard errors. A control so far from zero has missed the draws that make its mean zero, or has a faulty sampler. */
    private static final double IMPLAUSIBLE = 6;

    /** What these measure is the samplers themselves, so a correction would only restate the law. */
    private static final Set<Quantity> OF_THE_SAMPLERS =
            Set.of(Quantity.Standard.SERVICE_TIME, Quantity.Standard.ARRIVAL_RATE);

    private final List<Summary> batches;
    private final double time;
    private final Basis basis;
    private final Taper taper;
    private final StepwiseRegression regression;
    private final Map<Metric, Observations> totals = new HashMap<>();
    private final Map<Estimand, List<Coefficient>> fits = new HashMap<>();

    /** For a run that has measured so many customers, or more. */
    public Controls(DrawPlan plan, List<Summary> batches, Taper taper, long measured) {
        this.taper = taper;
        this.batches = List.copyOf(batches);
        time = batches.stream().mapToDouble(Summary::time).sum();
        double length = (double) measured
                / batches.stream().mapToDouble(Summary::customers).sum();
        basis = new Basis(plan, batches.stream().map(Summary::draws).toList(), length);
        regression = new StepwiseRegression(taper.blend(evaluate(batches)), taper.redundancy());
    }

    /** The correction for the groups of another run of the same model. */
    public Correction of(List<Summary> groups) {
        double[][] rows = evaluate(groups);
        return estimand -> Optional.of(estimand)
                .filter(wanted -> !OF_THE_SAMPLERS.contains(wanted.of().quantity()))
                .map(this::fit)
                .filter(fit -> !fit.isEmpty())
                .map(fit -> perUnitTime(predict(fit, rows), groups))
                .filter(control -> Math.abs(control.value()) < IMPLAUSIBLE * control.standardError());
    }

    private static double[] predict(List<Coefficient> fit, double[][] rows) {
        double[] sums = new double[rows.length];
        for (Coefficient coefficient : fit) {
            Arrays.setAll(sums, g -> sums[g] + DAMPING * coefficient.value() * rows[g][coefficient.candidate()]);
        }
        return sums;
    }

    /** For each origin, the mean deviation of its draws from their law's mean, warm-up included. */
    public static Stream<Jackknife> ofMeans(DrawPlan plan, List<Summary> groups) {
        return IntStream.range(0, plan.origins().size())
                .boxed()
                .flatMap(origin -> plan.terms(origin).stream()
                        .map(terms -> groups.stream()
                                .map(group -> group.draws().get(origin))
                                .mapToDouble(drawn ->
                                        drawn.sum(Terms.LINEAR) - (double) drawn.count() * terms.mean(Terms.LINEAR))
                                .toArray())
                        .map(deviations -> perUnitTime(deviations, groups)));
    }

    /** The mean over time of sums that belong to the groups. */
    private static Jackknife perUnitTime(double[] sums, List<Summary> groups) {
        double sum = StatUtils.sum(sums);
        double time = groups.stream().mapToDouble(Summary::time).sum();
        return Jackknife.of(
                sum / time,
                sums.length,
                g -> (sum - sums[g]) / (time - groups.get(g).time()));
    }

    private double[][] evaluate(List<Summary> stretches) {
        return stretches.stream()
                .map(stretch -> basis.evaluate(stretch.draws()))
                .toArray(double[][]::new);
    }

    private synchronized List<Coefficient> fit(Estimand estimand) {
        return fits.computeIfAbsent(
                estimand.coarsened(BITS), coarse -> regression.fit(taper.blend(influences(coarse))));
    }

    /** What each batch adds to the estimand, times the time of all. That makes a ratio, a variance or a share a plain sum. */
    private double[] influences(Estimand estimand) {
        List<Observations> parts =
                batches.stream().map(batch -> batch.observations(estimand.of())).toList();
        Observations total = totals.computeIfAbsent(estimand.of(), unused -> Observations.sum(parts));
        double value = estimand.valueIn(total);
        return Arrays.stream(estimand.valuesWithout(total, parts))
                .map(without -> (value - without) * time)
                .toArray();
    }
}
