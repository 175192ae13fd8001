package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.Hyperexponential;
import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits a mixture of exponential laws by the EM algorithm, in units of the mean. Every round improves the likelihood. Where
 * that is flat, as when the phases are nearly alike, EM creeps for ever; any point there fits as well as the maximum, so
 * a small gain ends the search.
 */
final class MixtureFit {
    private static final int MOST_ROUNDS = 2000;
    /** The gain of log-likelihood in a round at which the search stops. */
    private static final double CREEP = 1e-4;
    /** In the last round ten times that is good enough, or this much for each duration, as the gains of a large sample are in proportion to it. */
    private static final double LAST_CREEP = 1e-6;

    private MixtureFit() {}

    static Hyperexponential of(Durations data, int phases) {
        return of(data, phases, MOST_ROUNDS);
    }

    /** Refuses if the likelihood is undefined, or is still rising after these rounds. */
    static Hyperexponential of(Durations data, int phases, int rounds) {
        double mean = data.exponentialMean();
        double[] all = DoubleStream.concat(Arrays.stream(data.finished), Arrays.stream(data.unfinished))
                .map(x -> x / mean)
                .toArray();
        double[] weights =
                DoubleStream.generate(() -> 1.0 / phases).limit(phases).toArray();
        double[] rates = IntStream.range(0, phases)
                .mapToDouble(k -> Math.pow(6, (phases - 1) / 2.0 - k))
                .toArray();
        double before = Double.NEGATIVE_INFINITY;
        double gain = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds && gain > CREEP; round++) {
            double logLikelihood = improve(all, data.finished.length, weights, rates);
            if (!Double.isFinite(logLikelihood) || Arrays.stream(rates).anyMatch(Double::isNaN)) {
                throw noMaximum(phases, "it is zero or undefined on the way");
            }
            gain = logLikelihood - before;
            before = logLikelihood;
        }
        if (gain > Math.max(10 * CREEP, LAST_CREEP * all.length)) {
            throw noMaximum(phases, "it was still rising after " + rounds + " rounds");
        }
        return new Hyperexponential(
                Arrays.stream(weights).boxed().toList(),
                Arrays.stream(rates).map(rate -> rate / mean).boxed().toList());
    }

    private static NoAnswerException noMaximum(int phases, String reason) {
        return new NoAnswerException(
                INACCURATE,
                "the search found no maximum of the likelihood of " + phases + " exponential phases: " + reason);
    }

    /** One round of EM, in place. Returns the log-likelihood before it. */
    private static double improve(double[] all, int finished, double[] weights, double[] rates) {
        double[] members = new double[rates.length];
        double[] ends = new double[rates.length];
        double[] time = new double[rates.length];
        double[] shares = new double[rates.length];
        double slowest = StatUtils.min(rates);
        double logLikelihood = 0;
        for (int i = 0; i < all.length; i++) {
            double total = 0;
            for (int k = 0; k < rates.length; k++) {
                shares[k] = weights[k]
                        * (i < finished ? rates[k] : 1)
                        * (rates[k] == slowest ? 1 : Math.exp((slowest - rates[k]) * all[i]));
                total += shares[k];
            }
            logLikelihood += Math.log(total) - slowest * all[i];
            for (int k = 0; k < rates.length; k++) {
                members[k] += shares[k] / total;
                ends[k] += i < finished ? shares[k] / total : 0;
                time[k] += shares[k] / total * all[i];
            }
        }
        for (int k = 0; k < rates.length; k++) {
            weights[k] = members[k] / all.length;
            // Exact zeros would otherwise drive one rate to infinity.
            rates[k] = Math.max(1e-9, Math.min(1e6, ends[k] / time[k]));
        }
        return logLikelihood;
    }
}
