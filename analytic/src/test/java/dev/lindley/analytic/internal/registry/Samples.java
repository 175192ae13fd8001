package dev.lindley.analytic.internal.registry;

import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.cycle;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.overflow;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Models.tandem;
import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.Models;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import dev.lindley.model.internal.Features;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Models for each built-in method, with values that come from textbook closed forms or were worked by hand. */
final class Samples {
    record Sample(String method, Model model, Map<Metric, Double> expected) {
        @Override
        public String toString() {
            return method + " " + Features.of(model);
        }
    }

    private static final Law TWO_STAGES = Erlang.withMean(2, 1);
    private static final Law HALF = Exponential.withMean(0.5);

    private Samples() {}

    static List<Sample> all() {
        return Stream.of(classes(), markovian(), general(), overflows(), networks())
                .flatMap(List::stream)
                .toList();
    }

    private static Sample sample(String method, Station.Builder station, Map<Metric, Double> expected) {
        return new Sample(method, station.build(), expected);
    }

    private static List<Sample> classes() {
        CustomerClass high = customers("high", 0.25, Exponential.withMean(1));
        CustomerClass low = customers("low", 0.25, new Deterministic(2));
        CustomerClass alike = customers("low", 0.75, Exponential.withMean(1));
        return List.of(
                // The residual work is (0.25·2 + 0.25·4) / 2 = 0.75, and the loads are 0.25 and 0.75.
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.PRIORITY, high, low),
                        Map.of(WQ.in("high"), 1.0, WQ.in("low"), 4.0)),
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.PREEMPTIVE, high, low),
                        Map.of(W.in("high"), 4 / 3.0, W.sd().in("high"), 4 / 3.0, W.in("low"), 4 + 8 / 3.0)),
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.PROCESSOR_SHARING, high, low),
                        Map.of(W.in("high"), 4.0, W.in("low"), 8.0)),
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.FCFS, high, low).capacity(1),
                        Map.of(P_LOSS.in("low"), 0.75 / 1.75)),
                // M/M/2 at one erlang delays a third of the customers.
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.PRIORITY, high, alike)
                                .servers(2),
                        Map.of(WQ.in("high"), 4 / 21.0, WQ.in("low"), 8 / 21.0)),
                sample(
                        "classes",
                        Models.classes(Discipline.Standard.PREEMPTIVE, high, alike)
                                .servers(2),
                        Map.of(WQ.in("high"), 1 / 63.0, WQ, 1 / 3.0)),
                // In M/M/1 at load 1/2, E[Wq²] is 4 in order of arrival, 8 under LCFS and 16/3 in random order.
                sample("classes", queue(0.5).discipline(Discipline.Standard.LCFS), Map.of(WQ.sd(), Math.sqrt(7))),
                sample(
                        "classes",
                        queue(0.5).discipline(Discipline.Standard.RANDOM),
                        Map.of(WQ.sd(), Math.sqrt(13 / 3.0))));
    }

    private static List<Sample> markovian() {
        return List.of(
                sample("birth-death", queue(0.5), Map.of(L, 1.0, W.percentile(95), 2 * Math.log(20))),
                sample("birth-death", queue(1).servers(2), Map.of(P_WAIT, 1 / 3.0, LQ, 1 / 3.0)),
                sample("birth-death", queue(1).population(2), Map.of(P_EMPTY, 0.2, L, 1.2)),
                // With patience as long as service, the number present is Poisson.
                sample(
                        "birth-death",
                        queue(1).patience(Exponential.withMean(1)),
                        Map.of(L, 1.0, P_ABANDON, Math.exp(-1))),
                sample(
                        "birth-death",
                        queue(1).balking(new Balking(List.of(0.5, 0.0))),
                        Map.of(P_EMPTY, 0.4, P_BALK, 0.4)),
                // The states 0, 1 at level 0 and 1, 2 at level 1 have the weights 2, 1, 1/2, 3/4.
                sample(
                        "hysteretic",
                        queue(1).control(List.of(new Level(0.5, 1, 1))).capacity(2),
                        Map.of(P_EMPTY, 2 / 4.25, P_LOSS, 0.75 / 4.25)),
                sample(
                        "hysteretic",
                        queue(0.5).control(List.of(new Level(1, 4, 2))),
                        Map.of(L, 1.0, W.sd(), 2.0, Metric.visit(1), 8.0)),
                sample("stages", queue(0.5).service(TWO_STAGES), Map.of(WQ, 0.75)),
                sample("stages", queue(0.25).batch(new Batch.Fixed(2)), Map.of(L, 1.5)),
                // E2/M/1 at load 1/2 has σ = (3 − √5) / 2.
                sample(
                        "matrix-analytic",
                        queue(1).arrivals(Erlang.withMean(2, 2)),
                        Map.of(P_WAIT, (3 - Math.sqrt(5)) / 2)),
                sample("matrix-analytic", queue(0.25).batch(new Batch.Geometric(2)), Map.of(L, 2.0)),
                sample(
                        "matrix-analytic",
                        queue(2).service(TWO_STAGES).servers(Station.UNLIMITED),
                        Map.of(P_EMPTY, Math.exp(-2))),
                sample("any-order", queue(1).servers(2).discipline(Discipline.Standard.RANDOM), Map.of(WQ, 1 / 3.0)));
    }

    private static List<Sample> general() {
        return List.of(
                sample("m-d-c", queue(0.5).service(new Deterministic(1)), Map.of(WQ, 0.5, P_EMPTY, 0.5)),
                sample("m-d-c", queue(1).service(new Deterministic(1)).servers(2), Map.of(WQ, crommelinWait())),
                sample(
                        "d-d-c",
                        queue(1).arrivals(new Deterministic(0.4))
                                .service(new Deterministic(1))
                                .servers(3),
                        Map.of(L, 2.5, L.sd(), 0.5, L_ARRIVAL, 2.0)),
                sample("m-g-1", queue(0.5).service(new Uniform(0, 2)), Map.of(WQ, 2 / 3.0, WQ.sd(), Math.sqrt(10) / 3)),
                sample("m-g-1", queue(0.5), Map.of(L.sd(), Math.sqrt(2), W.percentile(95), 2 * Math.log(20))),
                // A batch waits 1 on average, and its second member waits 1 more.
                sample(
                        "batch-m-g-1",
                        queue(0.25).batch(new Batch.Fixed(2)).service(new Deterministic(1)),
                        Map.of(WQ, 1.5, P_WAIT, 0.75)),
                // σ = exp(−x(1 − σ)) is 1/2 for x = 2 ln 2.
                sample("gi-m-c", queue(1).arrivals(new Deterministic(2 * Math.log(2))), Map.of(P_WAIT, 0.5, WQ, 1.0)),
                sample("gi-m-c", queue(1).servers(2), Map.of(P_WAIT, 1 / 3.0, P_EMPTY, 1 / 3.0)),
                // GI/M/∞ has the peakedness 1 / (1 − φ(μ)) − λ/μ.
                sample(
                        "binomial-moments",
                        queue(1).arrivals(new Deterministic(1)).servers(Station.UNLIMITED),
                        Map.of(PEAKEDNESS, 1 / (1 - Math.exp(-1)) - 1)));
    }

    /** One erlang on 1, 2 and 3 trunks loses 1/2, 1/5 and 1/16. */
    private static List<Sample> overflows() {
        Station one = group(1, 1, Exponential.withMean(1));
        Law uniform = new Uniform(0, 2);
        return List.of(
                new Sample(
                        "binomial-moments",
                        overflow(Exponential.withMean(1), Station.UNLIMITED, one),
                        Map.of(L, 0.5, PEAKEDNESS, 7 / 6.0)),
                new Sample("matrix-analytic", overflow(Exponential.withMean(1), 2, one), Map.of(P_LOSS, 0.125)),
                new Sample("overflow-loss", overflow(uniform, 2, group(1, 1, uniform)), Map.of(P_LOSS, 0.125)),
                new Sample("overflow-loss", overflow(HALF, 2, one), Map.of(ARRIVAL_RATE, 0.5)),
                // The second group adds next to nothing, so the first is the equivalent one.
                new Sample(
                        "equivalent-random",
                        overflow(Exponential.withMean(1), 2, one, group(1, 30, Exponential.withMean(1))),
                        Map.of(P_LOSS, 0.125, Metric.named("equivalent_trunks"), 1.0)));
    }

    private static List<Sample> networks() {
        Network feedback = Network.open(List.of(queue(0.25).name("a").build()), List.of(Route.of("a", "a", 0.5)));
        return List.of(
                new Sample(
                        "product-form",
                        tandem(queue(0.5), node("b", HALF)),
                        Map.of(L.in("a"), 1.0, L.in("b"), 1 / 3.0, W, 8 / 3.0)),
                new Sample("product-form", feedback, Map.of(THROUGHPUT.in("a"), 0.5, W, 4.0)),
                // Two like stations share three customers in four equally likely ways.
                new Sample(
                        "mean-value-analysis",
                        cycle(node("a", Exponential.withMean(1)), node("b", Exponential.withMean(1)), 3),
                        Map.of(L.in("a"), 1.5, THROUGHPUT, 0.75)),
                // The second station holds 0 to 3 with the weights 1, 3, 3, 3/2.
                new Sample(
                        "mean-value-analysis",
                        cycle(
                                node("a", TWO_STAGES).servers(Station.UNLIMITED),
                                node("b", Exponential.withMean(1)).servers(2),
                                3),
                        Map.of(L.in("b"), 13.5 / 8.5)),
                // Departures have c² = 1 − ρ² = 3/4, and M/M/1 would wait 1.
                new Sample(
                        "decomposition",
                        tandem(queue(0.5).service(new Deterministic(1)), node("b", Exponential.withMean(1))),
                        Map.of(WQ.in("a"), 0.5, WQ.in("b"), 0.875)));
    }

    /** Crommelin's series for M/D/2 at one erlang: Σᵢ (1/i) E[(Poisson(i) − 2i)⁺]. */
    private static double crommelinWait() {
        return IntStream.rangeClosed(1, 80)
                .mapToDouble(i -> {
                    PoissonDistribution arrivals = new PoissonDistribution(i);
                    return IntStream.rangeClosed(1, 100)
                                    .mapToDouble(excess -> excess * arrivals.probability(2 * i + excess))
                                    .sum()
                            / i;
                })
                .sum();
    }
}
