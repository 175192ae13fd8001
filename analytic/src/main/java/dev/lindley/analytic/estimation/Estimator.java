package dev.lindley.analytic.estimation;

import dev.lindley.model.Interval;
import dev.lindley.model.Trace;
import java.io.Serializable;
import java.util.Map;

/** Anything that estimates parameters from a trace. */
@FunctionalInterface
public interface Estimator extends Serializable {
    /** A point estimate; NaN or an infinity where there is none. */
    @FunctionalInterface
    interface Point extends Serializable {
        double of(Trace trace);
    }

    /** An estimate with its standard error and interval. */
    @FunctionalInterface
    interface WithInterval extends Serializable {
        Interval of(Trace trace);
    }

    Estimates estimate(Trace trace);

    static Estimator of(Parameter parameter, Point estimate) {
        return withInterval(parameter, trace -> new Interval(estimate.of(trace), Double.NaN, Double.NaN, Double.NaN));
    }

    static Estimator withInterval(Parameter parameter, WithInterval estimate) {
        return trace -> {
            Interval value = estimate.of(trace);
            return Double.isFinite(value.value())
                    ? new Estimates(Map.of(parameter, value), Map.of(), "")
                    : new Estimates(Map.of(), Map.of(parameter, "it is not a finite number"), "");
        };
    }
}
