package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Extends an experiment until its intervals are narrow enough.
 *
 * @param named whether the user chose the metrics; if not, none is chased that the budget could not resolve
 */
record PrecisionTarget(double precision, double confidence, long budget, boolean named) {

    /** Returns a warning if some metrics fall short. */
    Optional<String> pursue(Experiment experiment, int count, double horizon) {
        boolean byTime = Double.isFinite(horizon);
        double customers = byTime ? 0 : Math.min((double) experiment.shortestReplication() * count, (double) budget);
        int replications = byTime ? 2 * count : count;
        while (true) {
            experiment.add(replications, Math.max(1, (long) (customers / count)), 1, null);
            Results results = experiment.results(confidence);
            double done = (double) Math.max(results.customers(), results.replications());
            List<Metric> wide = results.metrics().stream()
                    .filter(metric -> !(results.get(metric).precision() <= precision))
                    .toList();
            double growth = wide.stream()
                    .filter(metric -> !experiment.isTooHeavy(metric))
                    .mapToDouble(metric -> growthFor(metric, results, done))
                    .max()
                    .orElse(0);
            if (growth == 0 || done + count > (double) budget || experiment.isCancelled()) {
                return shortfall(wide);
            }
            // Overshooting a little keeps the run from stopping just when its variance happens to look small.
            double most = experiment.awaitsControls() ? 1 : 7;
            customers = Math.min(done * Math.min(most, Math.max(0.25, 1.2 * growth - 1)), (double) budget - done);
            if (byTime) {
                double wanted = Math.min(Experiment.MOST_AT_ONCE, customers / done * (double) results.replications());
                replications = 2 * count * (int) Math.max(1, wanted / (2 * count));
            }
        }
    }

    /** How many times the customers so far the metric needs; zero if it is not to be chased. */
    private double growthFor(Metric metric, Results results, double done) {
        double growth = Math.pow(results.get(metric).precision() / precision, 2);
        boolean withinReach = !results.isSparse(metric) && growth * done <= (double) budget;
        return named || withinReach ? growth : 0;
    }

    private Optional<String> shortfall(List<Metric> wide) {
        if (wide.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("a precision of " + Text.percent(precision) + " is out of reach of the budget for "
                + wide.stream().map(Metric::name).collect(Collectors.joining(", ")));
    }
}
