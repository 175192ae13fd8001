package dev.lindley.study.fit;

import dev.lindley.model.Discipline;
import dev.lindley.model.Trace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A log's classes, and whether some go first.
 *
 * @param names the highest priority first, and otherwise in the order of the alphabet
 */
record ClassOrder(List<String> names, boolean hasPriority) {
    private static final int FEWEST_OVERTAKINGS = 3;

    /** A class goes first if it overtakes another this many times as often as it is overtaken. */
    private static final int LOPSIDED = 10;

    /** No names if the log has no column of classes. */
    static ClassOrder of(TraceSamples samples, Remarks remarks) {
        List<String> names = samples.classNames();
        long[][] overtakings = overtakings(samples, names);
        ToLongFunction<String> outranked = name -> {
            int own = names.indexOf(name);
            return IntStream.range(0, names.size())
                    .filter(other -> overtakings[own][other] >= FEWEST_OVERTAKINGS
                            && overtakings[own][other] >= LOPSIDED * overtakings[other][own])
                    .count();
        };
        List<String> ranked = names.stream()
                .sorted(Comparator.comparingLong(outranked).reversed())
                .toList();
        boolean priority = names.stream().anyMatch(name -> outranked.applyAsLong(name) > 0);
        if (priority) {
            remarks.note("some classes overtake others in the line, so they were given priority in the order "
                    + String.join(", ", ranked));
        } else if (names.size() > 1) {
            remarks.note("no class is seen to go before another, so all are served in order of arrival");
        }
        return new ClassOrder(ranked, priority);
    }

    Discipline discipline() {
        return hasPriority ? Discipline.Standard.PRIORITY : Discipline.Standard.FCFS;
    }

    /** The index of each customer's class in a trace; −1 for a class that is not among these. */
    IntUnaryOperator indices(TraceSamples samples, int trace) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return customer -> names.isEmpty() ? 0 : indices.getOrDefault(samples.classOf(trace, customer), -1);
    }

    /** How often a customer of one class started while an earlier one of another still waited. */
    private static long[][] overtakings(TraceSamples samples, List<String> names) {
        long[][] counts = new long[names.size()][names.size()];
        for (int k = 0; !names.isEmpty() && k < samples.traces().size(); k++) {
            Trace trace = samples.traces().get(k);
            IntUnaryOperator classOf = new ClassOrder(names, false).indices(samples, k);
            double[] latestStart = new double[names.size()];
            Arrays.fill(latestStart, Double.NEGATIVE_INFINITY);
            for (int i = 0; i < trace.size(); i++) {
                int own = classOf.applyAsInt(i);
                for (int other = 0; other < names.size(); other++) {
                    counts[own][other] += other != own && latestStart[other] > trace.start(i) ? 1 : 0;
                }
                latestStart[own] = trace.start(i) > latestStart[own] ? trace.start(i) : latestStart[own];
            }
        }
        return counts;
    }
}
