package dev.lindley.validation;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Exposure;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.statistics.Jackknife;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Feeds a check's traces to the estimators, and compares what they find with the truth and with what was observed. */
final class TraceClaims {
    private static final Set<Feature> COVERED = EnumSet.of(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL,
            Feature.LCFS,
            Feature.RANDOM_ORDER,
            Feature.OWN_DISCIPLINE);

    /** The relative step of the solver's numerical derivative. */
    private static final double NUDGE = 1e-6;

    private final Station station;
    private final List<Map<Parameter, Exposure.Rate>> groups = new ArrayList<>();
    private final List<Parameter> rates;
    private final Map<Map<Parameter, Double>, Solution> solved = new HashMap<>();

    private TraceClaims(Station station) {
        this.station = station;
        rates = List.copyOf(new Exposure(station).rates().keySet());
    }

    /** Empty where the model has no estimator, or its laws are too general for events over exposure to be one. */
    static Optional<TraceClaims> of(Model model) {
        if (model instanceof Station station
                && COVERED.containsAll(Features.of(station))
                && !MaximumLikelihood.approaches(station).isEmpty()
                && hasSimpleLaws(station)) {
            return Optional.of(new TraceClaims(station));
        }
        return Optional.empty();
    }

    /** Gaps and services are Erlang, one of them with a single stage, and any patience is exponential. */
    private static boolean hasSimpleLaws(Station station) {
        int ofGaps =
                station.arrivals().gaps().map(law -> LawTraits.of(law).stages()).orElse(0);
        int ofService = LawTraits.of(station.service()).stages();
        Law patience = station.customers().patience();
        return Math.min(ofGaps, ofService) == 1
                && (patience == null || patience.exponentialRate().isPresent());
    }

    void extend(Experiment experiment, int count, long customers) {
        // Each is made on the thread that fills it, so that two never share a cache line.
        Exposure[] exposures = new Exposure[count];
        experiment.extend(count, customers, i -> {
            exposures[i] = new Exposure(station);
            return exposures[i];
        });
        for (int i = 0; i < count && !experiment.isCancelled(); i++) {
            if (i == groups.size()) {
                groups.add(new HashMap<>());
            }
            Map<Parameter, Exposure.Rate> group = groups.get(i);
            exposures[i].rates().forEach((parameter, rate) -> group.merge(parameter, rate, Exposure.Rate::plus));
        }
        solved.clear();
    }

    List<Claim> claims(List<Metric> metrics) {
        Map<Parameter, Double> truth = Parameter.valuesAt(station);
        Stream<Claim> estimated = rates.stream()
                .map(rate -> new Claim(
                        rate.name(),
                        List.of(),
                        1,
                        Claim.Standing.OPTIONAL,
                        (results, levels, tolerance) -> levels.judge(
                                confidence -> Comparison.relative(
                                        Comparison.Kind.RATE,
                                        rate.name(),
                                        requireNonNull(truth.get(rate)),
                                        estimate(rate).interval(confidence),
                                        tolerance),
                                tolerance)));
        Stream<Claim> predicted = Stream.of(Metric.L, Metric.LQ, Metric.W, Metric.WQ)
                .filter(m -> metrics.contains(m) && (station.canWait() || m.equals(Metric.L) || m.equals(Metric.W)))
                .map(metric -> new Claim(
                        metric.name(),
                        List.of(metric),
                        1,
                        Claim.Standing.OPTIONAL,
                        (results, levels, tolerance) -> levels.judge(
                                confidence -> predict(metric, results, confidence, tolerance), tolerance)));
        return Stream.concat(estimated, predicted).toList();
    }

    private Jackknife estimate(Parameter parameter) {
        List<Exposure.Rate> parts = groups.stream()
                .map(group -> requireNonNull(group.get(parameter)))
                .toList();
        Exposure.Rate all = parts.stream().reduce(new Exposure.Rate(0, 0), Exposure.Rate::plus);
        boolean enough = all.events() >= 10.0 * parts.size();
        return Jackknife.of(
                enough ? all.estimate() : Double.NaN,
                parts.size(),
                g -> (all.events() - parts.get(g).events())
                        / (all.time() - parts.get(g).time()));
    }

    /** Both sides come from the same customers, so the interval is that of their difference, with the solver linearised in the rates. Controls take out of it what they can of the noise that the rates do not explain. */
    private Comparison predict(Metric metric, Results results, double confidence, double tolerance) {
        Jackknife difference = results.jackknife(metric);
        Interval unknown = new Interval(difference.value(), Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
        Map<Parameter, Double> estimates = new HashMap<>();
        rates.stream()
                .filter(rate -> estimate(rate).value() > 0)
                .forEach(rate -> estimates.put(rate, estimate(rate).value()));
        try {
            if (results.isSparse(metric) || results.groups() != groups.size()) {
                return Comparison.relative(Comparison.Kind.PREDICTION, metric.name(), Double.NaN, unknown, tolerance);
            }
            double predicted = solve(estimates).get(metric);
            for (Parameter rate : rates.stream().filter(estimates::containsKey).toList()) {
                double at = requireNonNull(estimates.get(rate));
                Map<Parameter, Double> nudged = new HashMap<>(estimates);
                nudged.put(rate, at * (1 + NUDGE));
                double slope = (solve(nudged).get(metric) - predicted) / (at * NUDGE);
                difference = difference.minus(estimate(rate).map(x -> slope * (x - at)));
            }
            Interval observed = difference.controlled(results.controls(metric)).interval(confidence);
            return Comparison.relative(Comparison.Kind.PREDICTION, metric.name(), predicted, observed, tolerance);
        } catch (NoAnswerException unstableAtTheEstimates) {
            return Comparison.relative(Comparison.Kind.PREDICTION, metric.name(), Double.NaN, unknown, tolerance);
        }
    }

    private Solution solve(Map<Parameter, Double> estimates) {
        return solved.computeIfAbsent(estimates, key -> Solver.solve(Parameter.apply(station, key)));
    }
}
