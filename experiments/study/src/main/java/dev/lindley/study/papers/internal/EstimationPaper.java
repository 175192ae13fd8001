package dev.lindley.study.papers.internal;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.Workers;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.Performance;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The paper on point estimation: how its estimators perform, and its misprints. */
public final class EstimationPaper {
    private static final int REPLICATIONS = 2000;

    /** Every estimator of one system, at every size of sample. */
    public record SystemBias(String system, List<Performance> rows) {}

    private EstimationPaper() {}

    public static List<SystemBias> biases(long seed, Workers workers) {
        return PaperSystems.estimation().entrySet().stream()
                .map(system -> new SystemBias(
                        system.getKey(),
                        BiasStudy.of(system.getValue())
                                .replications(REPLICATIONS)
                                .seed(seed)
                                .workers(workers)
                                .run()))
                .toList();
    }

    static List<Erratum> errata(ErratumTrial trial) {
        Function<String, Station> system =
                name -> requireNonNull(PaperSystems.estimation().get(name));
        double empty = 1
                / IntStream.rangeClosed(0, 5)
                        .mapToDouble(k -> Math.pow(0.1, k)
                                * CombinatoricsUtils.factorial(5)
                                / CombinatoricsUtils.factorial(5 - k))
                        .sum();
        Station repair = system.apply("M/M/1//5");
        Station erlang = system.apply("M/E3/1");
        Station crowded = Station.builder()
                .arrivals(Poisson.withRate(50))
                .service(Exponential.withMean(1))
                .servers(55)
                .capacity(55)
                .build();
        Estimator.Point stationary = t -> MaximumLikelihood.of(crowded, Approach.STATIONARY)
                .estimate(t)
                .get(ARRIVAL_RATE)
                .value();
        return List.of(
                trial.estimator(
                        "1.5: +E(n) for -E(n)",
                        crowded,
                        ARRIVAL_RATE,
                        // The right estimate is (n + γ − E)/T, so this is (n + γ + E)/T.
                        t -> 2.0 * (t.arrivals() + t.initial()) / (t.until() - t.from()) - stationary.of(t),
                        stationary),
                trial.metric(
                        "2.2: the mean number",
                        repair,
                        Metric.L,
                        5 - 0.1 + Math.pow(0.1, 6) * empty,
                        5 - (1 - empty) / 0.1),
                trial.estimator(
                        "2.11: divided by the busy time",
                        repair,
                        ARRIVAL_RATE,
                        t -> (t.arrivals() + t.initial()) / busyTime(t),
                        closedForm(repair, ARRIVAL_RATE)),
                trial.metric(
                        "3.2: the mean number",
                        system.apply("M/M/inf//5"),
                        Metric.L,
                        0.5 - Math.pow(0.5, 6) / Math.pow(1.5, 5),
                        5 * 0.5 / 1.5),
                trial.estimator(
                        "5.10: m - 1 for rm - 1",
                        erlang,
                        TRAFFIC_INTENSITY,
                        t -> busyTime(t) * 3 * (t.arrivals() + 1) / ((t.until() - t.from()) * (departures(t) - 1)),
                        closedForm(erlang, TRAFFIC_INTENSITY)));
    }

    private static Estimator.Point closedForm(Station station, Parameter parameter) {
        return trace -> MaximumLikelihood.of(station, Approach.CLOSED_FORM)
                .estimate(trace)
                .get(parameter)
                .value();
    }

    private static double departures(Trace t) {
        return (double) IntStream.range(0, t.size())
                .filter(i -> t.outcome(i) == Outcome.SERVED)
                .count();
    }

    private static double busyTime(Trace t) {
        return IntStream.range(0, t.size())
                .filter(i -> !Double.isNaN(t.start(i)))
                .mapToDouble(i -> Math.min(t.end(i), t.until()) - Math.max(t.start(i), t.from()))
                .sum();
    }
}
