package dev.lindley.study.fit;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Text;
import java.util.PriorityQueue;

/** Fills in what a log lacks by assuming first come, first served: the starts from the ends, or the waits from the services. */
final class Fcfs {
    private Fcfs() {}

    static Trace complete(Trace trace, int servers, boolean endsKnown) {
        PriorityQueue<Double> free = new PriorityQueue<>();
        Trace.Builder filled = Trace.builder().expecting(trace.size());
        double last = trace.until();
        for (int i = 0; i < trace.size(); i++) {
            double start = Double.NaN;
            double end = trace.end(i);
            if (trace.outcome(i) == Outcome.SERVED || trace.outcome(i) == Outcome.PRESENT) {
                start = free.size() < servers ? trace.arrival(i) : Math.max(trace.arrival(i), free.remove());
                end = endsKnown ? end : start + (end - trace.start(i));
                if (start > end) {
                    throw new BadInputException("the log has no start times, and its ends do not fit " + servers
                            + " servers taken in order of arrival (see time " + Text.number(end, 12) + ")");
                }
                end = Double.isNaN(end) ? Double.POSITIVE_INFINITY : end;
                free.add(end);
                last = Double.isFinite(end) ? Math.max(last, end) : last;
            }
            filled.visit(trace.arrival(i), start, end, trace.outcome(i));
        }
        return filled.window(trace.from(), trace.closing(), trace.until() > trace.closing() ? last : trace.until());
    }
}
