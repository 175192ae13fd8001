package dev.lindley.study.fit;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.study.fit.TraceSamples.PerVisit;
import dev.lindley.study.log.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import umontreal.ssj.probdist.NormalDist;

/** The means that a log's columns allow. Each is a ratio of two sums over the visits, with an interval from batch means. */
final class ObservedMeans {
    private static final int BATCHES = 10;
    private static final PerVisit ONE = (trace, i) -> 1;

    private final TraceSamples samples;
    private final double confidence;
    private final Map<String, Interval> means = new LinkedHashMap<>();

    private ObservedMeans(TraceSamples samples, double confidence) {
        this.samples = samples;
        this.confidence = confidence;
    }

    /**
     * The means of the window, and those of its customers as far as the log follows them.
     *
     * @param hasOutcomes whether the log would say so if anyone had abandoned
     */
    static Map<String, Interval> of(
            TraceSamples samples, TraceSamples followed, boolean hasOutcomes, double confidence) {
        ObservedMeans observed = new ObservedMeans(samples, confidence);
        ObservedMeans customers = new ObservedMeans(followed, confidence);
        if (samples.knows(Role.ARRIVAL)) {
            observed.add(
                    "gap_mean",
                    ObservedMeans::timeToNextArrival,
                    (trace, i) -> trace.arrival(i) > trace.from() ? 1 : 0);
        }
        if (samples.knows(Role.SERVICE)) {
            observed.add(
                    "service_mean",
                    ObservedMeans::timeInService,
                    (trace, i) -> trace.outcome(i) == Outcome.SERVED ? 1 : 0);
        }
        if (samples.knows(Role.ARRIVAL) && samples.knows(Role.END)) {
            observed.add(Metric.L.name(), ObservedMeans::timePresent, ObservedMeans::timeToNextArrival);
            customers.add(Metric.W.name(), ObservedMeans::sojourn, ONE);
        }
        if (samples.knows(Role.WAIT)) {
            customers.add(Metric.WQ.name(), ObservedMeans::waitInLine, ONE);
        }
        if (hasOutcomes || followed.hasAbandonments()) {
            customers.addAbandonments();
        }
        if (samples.count(Outcome.REFUSED) > 0) {
            customers.addShare(
                    Metric.P_LOSS,
                    (trace, i) -> trace.outcome(i) == Outcome.REFUSED ? 1 : 0,
                    (trace, i) -> trace.arrival(i) >= trace.from() ? 1 : 0);
        }
        observed.means.putAll(customers.means);
        return observed.means;
    }

    /** Those without a time are in the traces as balking, and each who balks stands for an equal part of them. */
    private void addAbandonments() {
        double balked = Math.max(1, (double) samples.count(Outcome.BALKED));
        double left = (double) samples.untimed().abandoned() / balked;
        double admitted = left + (double) samples.untimed().served() / balked;
        addShare(
                Metric.P_ABANDON,
                (trace, i) -> trace.outcome(i) == Outcome.BALKED
                        ? left
                        : oneIf(trace.outcome(i) == Outcome.ABANDONED && isAdmittedInWindow(trace, i)),
                (trace, i) -> trace.outcome(i) == Outcome.BALKED ? admitted : oneIf(isAdmittedInWindow(trace, i)));
    }

    /** Batches with few events understate the error, so the interval is at least Wilson's for independent customers. */
    private void addShare(Metric metric, PerVisit event, PerVisit trial) {
        add(metric.name(), event, trial);
        double z = NormalDist.inverseF01((1 + confidence) / 2);
        double trials = samples.sum(trial);
        means.computeIfPresent(metric.name(), (name, own) -> {
            double centre = (trials * own.value() + z * z / 2) / (trials + z * z);
            double reach = z * Math.sqrt(trials * own.value() * (1 - own.value()) + z * z / 4) / (trials + z * z);
            return new Interval(
                    own.value(),
                    own.standardError(),
                    Math.max(0, Math.min(own.low(), centre - reach)),
                    Math.min(1, Math.max(own.high(), centre + reach)));
        });
    }

    private static double oneIf(boolean holds) {
        return holds ? 1 : 0;
    }

    /** Over all visits these add up to the time in which arrivals were observed. */
    private static double timeToNextArrival(Trace trace, int i) {
        double since = i == 0 ? trace.from() : Math.max(trace.from(), trace.arrival(i));
        double next = i + 1 < trace.size() ? trace.arrival(i + 1) : trace.closing();
        return Math.max(0, next - since);
    }

    private static double timeInService(Trace trace, int i) {
        return Double.isNaN(trace.start(i))
                ? 0
                : Math.min(trace.end(i), trace.until()) - Math.max(trace.start(i), trace.from());
    }

    private static double timePresent(Trace trace, int i) {
        return Math.max(0, Math.min(trace.end(i), trace.closing()) - Math.max(trace.arrival(i), trace.from()));
    }

    private static double sojourn(Trace trace, int i) {
        return isAdmittedInWindow(trace, i) && trace.outcome(i) != Outcome.PRESENT
                ? trace.end(i) - trace.arrival(i)
                : Double.NaN;
    }

    private static double waitInLine(Trace trace, int i) {
        double leavesLine = trace.outcome(i) == Outcome.ABANDONED ? trace.end(i) : trace.start(i);
        return isAdmittedInWindow(trace, i) ? leavesLine - trace.arrival(i) : Double.NaN;
    }

    private static boolean isAdmittedInWindow(Trace trace, int i) {
        return trace.arrival(i) >= trace.from() && trace.outcome(i).isAdmitted();
    }

    private void add(String name, PerVisit numerator, PerVisit denominator) {
        Interval mean = ratio(numerator, denominator).interval(confidence);
        if (Double.isFinite(mean.value())) {
            means.put(name, new Interval(mean.value(), mean.standardError(), Math.max(0, mean.low()), mean.high()));
        }
    }

    /** A visit without a numerator counts in neither sum. */
    private Jackknife ratio(PerVisit numerator, PerVisit denominator) {
        long total = samples.size();
        int batches = (int) Math.min(BATCHES, total);
        double[] tops = new double[batches];
        double[] bottoms = new double[batches];
        long position = 0;
        for (Trace trace : samples.traces()) {
            for (int i = 0; i < trace.size(); i++, position++) {
                double value = numerator.of(trace, i);
                if (!Double.isNaN(value)) {
                    int batch = (int) (position * batches / total);
                    tops[batch] += value;
                    bottoms[batch] += denominator.of(trace, i);
                }
            }
        }
        double top = StatUtils.sum(tops);
        double bottom = StatUtils.sum(bottoms);
        return Jackknife.of(top / bottom, batches, batch -> (top - tops[batch]) / (bottom - bottoms[batch]));
    }
}
