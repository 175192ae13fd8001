package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.PATIENCE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;

import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers, for each parameter, an estimate or the reason why there is none. */
final class Findings {
    private final Map<Parameter, Interval> values = new LinkedHashMap<>();
    private final Map<Parameter, String> missing = new LinkedHashMap<>();

    void put(Parameter parameter, Interval estimate) {
        values.put(parameter, estimate);
    }

    /** A search that fails costs only its own estimate, and gives the reason. */
    void seek(Parameter parameter, Supplier<Optional<Interval>> search) {
        try {
            search.get().ifPresent(estimate -> put(parameter, estimate));
        } catch (NoAnswerException none) {
            if (none.kind() != NoAnswerException.Kind.INACCURATE) {
                throw none;
            }
            lack(parameter, String.valueOf(none.getMessage()));
        }
    }

    void lack(Parameter parameter, String reason) {
        missing.put(parameter, reason);
    }

    /** The estimates, with how their intervals were made in words. */
    Estimates finish(String intervals) {
        if (!values.containsKey(TRAFFIC_INTENSITY)) {
            missing.putIfAbsent(TRAFFIC_INTENSITY, "it needs both rates");
        }
        return new Estimates(values, missing, intervals);
    }

    /** Why these events and this time give no rate; empty if they give one. */
    static Optional<String> shortage(Parameter parameter, Exposure.Rate rate) {
        if (!(rate.events() > 0)) {
            return Optional.of("the trace holds no " + event(parameter));
        }
        return rate.time() > 0 ? Optional.empty() : Optional.of("no time passed in which it could be observed");
    }

    private static String event(Parameter parameter) {
        if (parameter.equals(ARRIVAL_RATE)) {
            return "arrival after the first instant";
        }
        return parameter.equals(PATIENCE_RATE) ? "abandonment" : "finished service";
    }
}
