package dev.lindley.validation;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A short run on other random numbers than the check's, which places the points at which distributions are compared. */
final class Scout {
    private final Simulation simulation;
    private final List<Metric> medians = new ArrayList<>();
    private @Nullable Results found;

    Scout(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Announces a distribution before the run, and returns a metric that makes a run collect it. */
    Metric watch(Metric of) {
        medians.add(of.percentile(50));
        return of.percentile(50);
    }

    /** Roughly where a percentile lies; NaN if nothing was observed. The check's results lend their seed and warm-up. */
    double locate(Metric percentile, Results check) {
        if (found == null) {
            Experiment brief = simulation
                    .seed(~check.seed())
                    .piloted(check.warmup())
                    .metrics(medians)
                    .martingaleControls(false)
                    .start(0.01);
            brief.extend(4, 50_000);
            found = brief.results(0.95);
        }
        return found.jackknife(percentile).value();
    }
}
