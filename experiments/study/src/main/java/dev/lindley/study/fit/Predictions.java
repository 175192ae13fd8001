package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Warmup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import umontreal.ssj.probdist.NormalDist;

/**
 * What a fitted model predicts in steady state, with percentile intervals from the models that resampled logs give. A
 * resampled model without a steady state predicts infinity, so near saturation there is no upper limit.
 */
final class Predictions {
    static final List<Metric> MEANS = List.of(Metric.L, Metric.W, Metric.WQ);

    /** The phases that a solver manages in a second or two, and in a few milliseconds. */
    private static final double PHASES_ONCE = 400;

    private static final double PHASES_EACH_RESAMPLE = 24;
    private static final long CUSTOMERS_ONCE = 2_000_000;
    private static final long FEWEST_EACH_RESAMPLE = 30_000;
    private static final long MOST_EACH_RESAMPLE = 200_000;
    private static final int CUSTOMERS_PER_SERVER = 100;

    /** Pilot runs would cost more than a brief run itself, whose interval is not used. */
    private static final Warmup NO_PILOTS = new Warmup(0, false, true, 0, 0, List.of(), 0);

    private final Station station;
    private final List<Metric> metrics;
    private final long seed;
    private final long briefCustomers;
    private final String method;
    private final Map<Metric, Interval> centre = new LinkedHashMap<>();
    private final Supplier<Results> briefCentre;
    private boolean settled = true;

    /**
     * The longer the log, the less noise its resamples can bear, so the brief runs grow with its rows.
     *
     * @throws NoAnswerException if the model has no steady state, or none that can be found
     */
    Predictions(Station station, long rows, long seed) {
        briefCustomers = Math.max(
                Math.max(FEWEST_EACH_RESAMPLE, Math.min(MOST_EACH_RESAMPLE, 2 * rows)),
                (long) CUSTOMERS_PER_SERVER * Math.min(station.servers(), 1000));
        this.station = station;
        this.seed = seed;
        Stream<Metric> byClass = station.classes().stream()
                .filter(customers -> station.hasClasses())
                .flatMap(customers -> Stream.of(Metric.W, Metric.WQ).map(metric -> metric.in(customers.name())));
        metrics = Stream.concat(MEANS.stream(), byClass).toList();
        briefCentre = Lazy.of(() -> brief(station));
        Optional<Solution> solution = SteadyState.solved(station, metrics, PHASES_ONCE);
        method = solution.map(Solution::method).orElse(Fitted.BY_SIMULATION);
        if (solution.isPresent()) {
            metrics.forEach(
                    metric -> centre.put(metric, Interval.exactly(solution.get().get(metric))));
        } else {
            requireVariance();
            Results results = SteadyState.simulation(station, metrics, CUSTOMERS_ONCE, seed)
                    .run();
            settled = results.warmup().settled();
            metrics.forEach(metric -> centre.put(metric, results.get(metric)));
        }
    }

    /** False if the model is so slow that its simulation may not have reached the steady state. */
    boolean isSettled() {
        return settled;
    }

    /** The name of the solver, or {@link Fitted#BY_SIMULATION}. */
    String method() {
        return method;
    }

    /**
     * The predictions of a resampled model. Those that must be simulated all share their random numbers with a brief run of the
     * fitted model, and are corrected by what that run is known to be off.
     */
    Map<Metric, Double> of(Station resampled) {
        ToDoubleFunction<Metric> value;
        try {
            value = SteadyState.solved(resampled, metrics, PHASES_EACH_RESAMPLE)
                    .<ToDoubleFunction<Metric>>map(solution -> solution::get)
                    .orElseGet(() -> corrected(brief(resampled)));
        } catch (NoAnswerException saturated) {
            value = metric -> Double.POSITIVE_INFINITY;
        }
        return metrics.stream().collect(Collectors.toMap(metric -> metric, value::applyAsDouble));
    }

    /** With no resamples, the intervals are unbounded. */
    Map<String, Interval> intervals(List<Map<Metric, Double>> resampled, double confidence) {
        double z = NormalDist.inverseF01((1 + confidence) / 2);
        Map<String, Interval> intervals = new LinkedHashMap<>();
        centre.forEach((metric, own) -> {
            Interval spread = Percentiles.interval(
                    own.value(), resampled.stream().mapToDouble(each -> requireNonNull(each.get(metric))), confidence);
            double reach = z * own.standardError();
            intervals.put(
                    metric.name(),
                    new Interval(
                            own.value(),
                            Math.hypot(spread.standardError(), own.standardError()),
                            Math.max(0, own.value() - Math.hypot(own.value() - spread.low(), reach)),
                            own.value() + Math.hypot(spread.high() - own.value(), reach)));
        });
        return intervals;
    }

    /** A brief run that is off by a factor of two has seen too few waits to correct any other. */
    private ToDoubleFunction<Metric> corrected(Results brief) {
        return metric -> {
            double factor = requireNonNull(centre.get(metric)).value()
                    / briefCentre.get().average(metric).value();
            return brief.average(metric).value() * (factor > 0.5 && factor < 2 ? factor : 1);
        };
    }

    private Results brief(Station model) {

        return SteadyState.simulation(model, metrics, briefCustomers, seed + 1)
                .piloted(NO_PILOTS)
                .run();
    }

    private void requireVariance() {
        if (station.classes().stream()
                .anyMatch(customers -> !LawTraits.of(customers.service()).hasMoment(2))) {
            throw new NoAnswerException(
                    NoAnswerException.Kind.UNSUPPORTED,
                    "no solver covers the model, and its service has no variance, so that a simulation would not settle");
        }
    }
}
