package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.Role;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.probdist.StudentDist;

/** Estimates those of a station's rates that a log's columns allow. */
record RateEstimator(Approach approach, double confidence) {
    /**
     * @param batchSizes those from which the station's batch law was estimated; none if it was not
     * @throws NoAnswerException if the log gives no estimate, and is not one of waits alone
     */
    Estimates estimate(Station shape, TraceSamples samples, boolean holdsRefusals, int[] batchSizes) {
        MaximumLikelihood estimator = MaximumLikelihood.of(shape, approach).confidence(confidence);
        Estimates estimates = (holdsRefusals ? estimator : estimator.withoutRefusals()).estimate(samples.traces());
        boolean arrivals = samples.knows(Role.ARRIVAL);
        boolean services = samples.knows(Role.SERVICE);
        if (!arrivals) {
            estimates = without(
                    estimates,
                    Parameter.ARRIVAL_RATE,
                    "the log has no arrival column (" + Setting.ARRIVAL + " names one)");
        }
        if (!services) {
            estimates = without(
                    estimates,
                    Parameter.SERVICE_RATE,
                    "the log has no service times (" + Setting.START + " and " + Setting.END + ", or " + Setting.SERVICE
                            + ", name them; with ends alone, give " + Setting.MODEL + " or " + Setting.SERVERS + ")");
        }
        if (batchSizes.length >= 2) {
            estimates = withBatchMean(estimates, batchSizes);
        }
        boolean waitsAlone = samples.knows(Role.WAIT) && !arrivals && !services;
        if (estimates.values().isEmpty() && !waitsAlone) {
            // Asking for a missing estimate throws, with the reason.
            estimates.get(arrivals ? Parameter.ARRIVAL_RATE : Parameter.SERVICE_RATE);
        }
        return estimates;
    }

    /** Removes a rate that rests on a column which the log does not have, and the traffic intensity with it. */
    private static Estimates without(Estimates estimates, Parameter rate, String why) {
        Map<Parameter, Interval> values = new LinkedHashMap<>(estimates.values());
        Map<Parameter, String> missing = new LinkedHashMap<>(estimates.missing());
        for (Parameter parameter : List.of(rate, Parameter.TRAFFIC_INTENSITY)) {
            values.remove(parameter);
            missing.put(parameter, why);
        }
        return new Estimates(values, missing, estimates.intervals());
    }

    /** Adds the mean batch, and its uncertainty to that of the traffic intensity, where the closed form has it already. */
    private Estimates withBatchMean(Estimates rates, int[] batchSizes) {
        double[] sizes = Arrays.stream(batchSizes).asDoubleStream().toArray();
        double mean = StatUtils.mean(sizes);
        double error = Math.sqrt(StatUtils.variance(sizes) / sizes.length);
        double reach = StudentDist.inverseF(sizes.length - 1, (1 + confidence) / 2) * error;
        Map<Parameter, Interval> values = new LinkedHashMap<>(rates.values());
        values.put(Parameter.BATCH_MEAN, new Interval(mean, error, Math.max(1, mean - reach), mean + reach));
        if (approach != Approach.CLOSED_FORM) {
            values.computeIfPresent(
                    Parameter.TRAFFIC_INTENSITY, (key, intensity) -> widened(intensity, mean, error, reach));
        }
        return new Estimates(values, rates.missing(), rates.intervals());
    }

    /** Independent relative errors add in quadrature. */
    private static Interval widened(Interval intensity, double mean, double error, double reach) {
        double value = intensity.value();
        return new Interval(
                value,
                Math.hypot(intensity.standardError(), value * error / mean),
                value / Math.exp(Math.hypot(Math.log(value / intensity.low()), reach / mean)),
                value * Math.exp(Math.hypot(Math.log(intensity.high() / value), reach / mean)));
    }
}
