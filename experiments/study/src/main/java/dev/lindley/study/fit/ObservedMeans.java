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

    static Map<String, Interval> of(TraceSamples samples, double confidence) {
        ObservedMeans observed = new ObservedMeans(samples, confidence);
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
            observed.add(Metric.W.name(), ObservedMeans::sojourn, ONE);
        }
        if (samples.knows(Role.WAIT)) {
            observed.add(Metric.WQ.name(), ObservedMeans::waitInLine, ONE);
        }
        return observed.means;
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
