package dev.lindley.study.fit;

import dev.lindley.model.BadInputException;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.Role;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;

/** Fills in what a log lacks by assuming first come, first served: the starts from the ends, or the waits from the services. */
final class FcfsCompletion {
    /** The features with which customers are still served in order of arrival. */
    private static final Set<Feature> COVERED = Set.of(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL);

    private FcfsCompletion() {}

    /** The log's samples; completed, if it has arrivals and either ends or services, and the servers are given. */
    static TraceSamples of(Log log, Structure.Premises premises, Consumer<String> notes) {
        Set<Role> known = log.known();
        boolean ends = known.contains(Role.END);
        boolean lacksStarts =
                known.contains(Role.ARRIVAL) && !known.contains(Role.WAIT) && ends != known.contains(Role.SERVICE);
        if (!lacksStarts || premises.servers().isEmpty()) {
            return TraceSamples.of(log);
        }
        if (ends) {
            requireOrderOfArrival(premises.features());
        }
        notes.accept("the log has no start times, so they were worked out for service in order of arrival");
        int servers = premises.servers().getAsInt();
        // Waits that follow from the services alone are the model's, and not the log's.
        Set<Role> completed = ends ? Set.of(Role.ARRIVAL, Role.WAIT, Role.SERVICE, Role.END) : known;
        return TraceSamples.of(log)
                .with(
                        log.traces().stream()
                                .map(trace -> complete(trace, servers, ends))
                                .toList(),
                        completed);
    }

    /** In another order the same ends would mean other service times. */
    private static void requireOrderOfArrival(Set<Feature> features) {
        for (Feature feature : features) {
            if (!COVERED.contains(feature)) {
                throw new NoAnswerException(
                        NoAnswerException.Kind.UNSUPPORTED,
                        "the log has no start times, and they cannot be worked out for a model with " + feature.label()
                                + "; name their column with " + Setting.START);
            }
        }
    }

    private static Trace complete(Trace trace, int servers, boolean endsKnown) {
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
