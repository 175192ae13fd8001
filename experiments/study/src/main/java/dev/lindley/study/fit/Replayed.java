package dev.lindley.study.fit;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.study.log.Log;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What a replay gave. An interval is a point unless the replay had to draw what the log lacks, and then shows how much that
 * matters. It says nothing of other days.
 *
 * @param observed those of the metrics that the log itself shows
 * @param loggedServers empty if the log does not show how many there were
 * @param byServers the metrics with each number of servers that was asked for, in that order
 * @param asLogged those with the log's own number, by which to judge the others; empty if that is unknown
 */
public record Replayed(
        Log log,
        double confidence,
        Map<Metric, Double> observed,
        OptionalInt loggedServers,
        Map<Integer, Map<Metric, Interval>> byServers,
        Map<Metric, Interval> asLogged,
        List<String> warnings,
        List<String> notes) {
    /** Throws {@link BadInputException} if that number of servers or that metric was not asked for. */
    public Interval get(int servers, Metric metric) {
        Interval value = byServers.getOrDefault(servers, Map.of()).get(metric);
        if (value == null) {
            throw new BadInputException("the replay has no " + metric + " with " + servers + " servers");
        }
        return value;
    }
}
