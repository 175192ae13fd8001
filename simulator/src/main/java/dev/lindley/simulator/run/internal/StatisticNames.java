package dev.lindley.simulator.run.internal;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.run.Probe;
import dev.lindley.simulator.statistics.Needs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the statistics and the facilities of a scenario from overwriting each other's metrics. */
public final class StatisticNames {
    private static final String SHARED = "a facility and a statistic both give this metric; rename one of them";
    private static final String UNNAMED = "several facilities without a name give this metric; give each a name";

    private final Set<Metric> own = new HashSet<>();
    /** The name of the facility that gives each metric. */
    private final Map<Metric, String> facilities = new HashMap<>();

    public void declare(Metric metric) {
        Require.that(own.add(metric), metric.name(), "two statistics have this name");
        Require.that(!facilities.containsKey(metric), metric.name(), SHARED);
    }

    /**
     * Declares a facility's metrics. A scenario that keeps its own statistics need not name its facilities, so what
     * several unnamed ones give is refused only if it is asked for, or is all that there is.
     *
     * @return a probe that withdraws those metrics, to be run after the facility's own
     */
    public Optional<Probe> declare(Station facility, Needs needs) {
        String name = facility.name();
        Require.that(name.isEmpty() || !facilities.containsValue(name), name, "two facilities have this name");
        Set<Metric> ambiguous = new HashSet<>();
        for (Metric unscoped : Metrics.all(facility)) {
            Metric metric = unscoped.in(name);
            Require.that(!own.contains(metric), metric.name(), SHARED);
            String earlier = facilities.put(metric, name);
            if (earlier != null) {
                Require.that(
                        earlier.equals(name), metric.name(), "two facilities give this metric; rename one of them");
                Require.that(!needs.means().contains(metric), metric.name(), UNNAMED);
                ambiguous.add(metric);
            }
        }
        if (ambiguous.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((elapsed, into) -> {
            Require.that(!own.isEmpty() || !ambiguous.containsAll(facilities.keySet()), Metric.L.name(), UNNAMED);
            into.keySet().removeAll(ambiguous);
        });
    }
}
