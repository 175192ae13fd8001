package dev.lindley.analytic.estimation;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.model.Law;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Observed durations, and the time so far of those that had not ended (right-censored ones). */
public final class Durations {
    final double[] finished;
    final double[] unfinished;

    public Durations(double[] finished, double[] unfinished) {
        this.finished = finished.clone();
        this.unfinished = Arrays.stream(unfinished).filter(x -> x > 0).toArray();
    }

    public double[] finished() {
        return finished.clone();
    }

    public double[] unfinished() {
        return unfinished.clone();
    }

    /** All the time observed over the number finished: the estimate of an exponential mean. */
    public double exponentialMean() {
        return (Arrays.stream(finished).sum() + Arrays.stream(unfinished).sum()) / finished.length;
    }

    /** Whether all finished durations are the same, but for rounding. */
    public boolean isConstant() {
        DoubleSummaryStatistics all = Arrays.stream(finished).summaryStatistics();
        return all.getMax() - all.getMin() <= 1e-6 * all.getMax();
    }

    /** Σ ln f(finished) + Σ ln S(unfinished). */
    public double logLikelihood(Law law) {
        Distribution d = Laws.distribution(law);
        return Arrays.stream(finished).map(x -> Math.log(d.density(x))).sum()
                + Arrays.stream(unfinished).map(x -> Math.log(d.survival(x))).sum();
    }
}
