package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Extends an experiment until its intervals are narrow enough.
 *
 * @param named whether the user chose the metrics; if not, none is chased that the budget could not resolve
 */
record PrecisionTarget(double precision, double confidence, long budget, boolean named) {
    private static final int MOST_AT_ONCE = 1 << 20;

    /** Returns a warning if some metrics fall short. */
    List<String> pursue(Experiment experiment, int count, double horizon) {
        boolean finite = Double.isFinite(horizon);
        double next = finite ? 0 : Math.min((double) experiment.shortestReplication() * count, (double) budget);
        int replications = finite ? 2 * count : count;
        while (true) {
            experiment.add(replications, Math.max(1, (long) (next / count)), horizon, 1, null);
            Results results = experiment.results(confidence);
            double done = (double) Math.max(results.customers(), results.replications());
            List<Metric> wide = results.metrics().stream()
                    .filter(m -> !(results.get(m).precision() <= precision))
                    .toList();
            double growth = wide.stream()
                    .mapToDouble(m -> {
                        double ratio = Math.pow(results.get(m).precision() / precision, 2);
                        return named || (!results.isSparse(m) && ratio * done <= (double) budget) ? ratio : 0;
                    })
                    .max()
                    .orElse(0);
            if (growth == 0 || done + count > (double) budget || experiment.isCancelled()) {
                return wide.isEmpty()
                        ? List.of()
                        : List.of("a precision of " + Text.percent(precision) + " is out of reach of the budget for "
                                + wide.stream().map(Metric::name).collect(Collectors.joining(", ")));
            }
            // Overshooting a little keeps the run from stopping just when its variance happens to look small.
            next = Math.min(done * Math.min(7, Math.max(0.25, 1.2 * growth - 1)), (double) budget - done);
            if (finite) {
                replications = 2
                        * count
                        * (int) Math.max(
                                1, Math.min(MOST_AT_ONCE, next / done * (double) results.replications()) / (2 * count));
            }
        }
    }
}
