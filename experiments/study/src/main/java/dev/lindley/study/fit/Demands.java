package dev.lindley.study.fit;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.internal.playback.Playback;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import umontreal.ssj.rng.RandomStream;

/** What each of a log's customers needs of another staff: a service and a patience. It draws those that the log lacks. */
final class Demands {
    private final TraceSamples samples;

    /** By class, sorted. */
    private final List<double[]> services;

    /** By class: the time waited for each abandonment, which is infinite if nobody abandoned. */
    private final double[] meanPatience;

    Demands(TraceSamples samples, ClassOrder classes) {
        this.samples = samples;
        double[] all = sortedServices(samples);
        if (all.length == 0) {
            throw new NoAnswerException(
                    NoAnswerException.Kind.TOO_LITTLE_DATA, "the log has no whole service to replay");
        }
        services = new ArrayList<>();
        meanPatience = new double[Math.max(1, classes.names().size())];
        for (int k = 0; k < meanPatience.length; k++) {
            TraceSamples own = classes.names().isEmpty()
                    ? samples
                    : samples.ofClass(classes.names().get(k));
            double[] ownServices = classes.names().isEmpty() ? all : sortedServices(own);
            services.add(ownServices.length > 0 ? ownServices : all);
            long abandoned = own.count(Outcome.ABANDONED);
            meanPatience[k] = abandoned == 0 ? Double.POSITIVE_INFINITY : own.timeWaited() / (double) abandoned;
        }
    }

    boolean hasPatience(int classIndex) {
        return Double.isFinite(meanPatience[classIndex]);
    }

    /** Whether two replays can differ. */
    boolean areDrawn() {
        return samples.size() > samples.count(Outcome.SERVED) + samples.countLeftUntimed();
    }

    /** Customer i of a trace, with times from the trace's start. One who came earlier has what was left then. */
    Playback.Job job(Trace trace, int i, int classIndex, RandomStream stream) {
        double comes = Math.max(trace.arrival(i), trace.from());
        double servedBefore = trace.start(i) < comes ? comes - trace.start(i) : 0;
        double work = trace.outcome(i) == Outcome.SERVED
                ? trace.end(i) - trace.start(i)
                : serviceBeyond(Double.isNaN(trace.start(i)) ? 0 : trace.until() - trace.start(i), classIndex, stream);
        return new Playback.Job(
                comes - trace.from(), work - servedBefore, patience(trace, i, comes, classIndex, stream), classIndex);
    }

    /** Says what was drawn. */
    void explain(Remarks remarks) {
        explain(
                samples.count(Outcome.ABANDONED),
                remarks,
                "abandoned: each leaves again after the wait that it gave up on, and if"
                        + " reached sooner takes a service drawn from the log's. The others have the patience that they showed,"
                        + " plus an exponential time at the log's rate of abandonment");
        explain(
                samples.count(Outcome.REFUSED),
                remarks,
                "were refused: each tries again, with a service drawn from the log's,"
                        + " and the places to wait are as many as before");
        explain(
                samples.count(Outcome.PRESENT),
                remarks,
                "had not finished: each takes a service drawn from those of the log"
                        + " that are longer than its own so far");
        explain(samples.untimed().served(), remarks, "have no time of service: each takes one drawn from the log's");
        explain(
                samples.countLeftUntimed(),
                remarks,
                "left at once or after an unknown"
                        + " time: they leave as they did whatever the staff, and take no place in the line");
    }

    private static void explain(long count, Remarks remarks, String treatment) {
        if (count > 0) {
            remarks.note(Text.count(count) + " of the customers " + treatment);
        }
    }

    /** An exponential patience has no memory, so that of one who has waited is the wait and a fresh draw. */
    private double patience(Trace trace, int i, double comes, int classIndex, RandomStream stream) {
        if (!hasPatience(classIndex)) {
            return Double.POSITIVE_INFINITY;
        }
        double waited = Math.max(0, TraceSamples.leavesLine(trace, i) - comes);
        return trace.outcome(i) == Outcome.ABANDONED
                ? waited
                : waited - meanPatience[classIndex] * Math.log(stream.nextDouble());
    }

    /** One that has outlasted all others starts afresh. */
    private double serviceBeyond(double elapsed, int classIndex, RandomStream stream) {
        double[] sorted = services.get(classIndex);
        int found = elapsed == 0 ? 0 : Arrays.binarySearch(sorted, Math.nextUp(elapsed));
        int first = found < 0 ? -found - 1 : found;
        return first < sorted.length
                ? sorted[stream.nextInt(first, sorted.length - 1)]
                : elapsed + sorted[stream.nextInt(0, sorted.length - 1)];
    }

    private static double[] sortedServices(TraceSamples samples) {
        return Arrays.stream(samples.serviceSample().finished()).sorted().toArray();
    }
}
