package dev.lindley.study.papers;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Exponential;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.Workers;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.Check;
import dev.lindley.validation.Comparison;
import dev.lindley.validation.Performance;
import dev.lindley.validation.SampleSize;
import dev.lindley.validation.Verdict;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A misprinted formula and its correction, both put to simulation. For an estimator the value is its mean over many
 * samples, and "simulated" is the truth that it should find.
 */
public record Erratum(
        Paper paper,
        String where,
        String quantity,
        double printed,
        Verdict printedVerdict,
        double corrected,
        Verdict correctedVerdict,
        double simulated) {
    private static final int SAMPLES = 400;
    private static final int ARRIVALS = 2000;

    public static List<Erratum> of(Paper paper, long seed, Workers workers) {
        Trial trial = new Trial(paper, seed, workers);
        return switch (paper) {
            case ESTIMATION -> estimation(trial);
            case HYSTERETIC -> hysteretic(trial);
            case OVERFLOW -> overflow(trial);
        };
    }

    private static List<Erratum> estimation(Trial trial) {
        Function<String, Station> system =
                name -> requireNonNull(Systems.estimation().get(name));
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

    private static List<Erratum> hysteretic(Trial trial) {
        Station overloaded = Systems.hysteretic(2, 1.2, 0.6, 20, 10);
        Station usual = Systems.hysteretic(1, 0.9, 0.7, 10, 5);
        Station far = Systems.hysteretic(1, 1.2, 0.6, 40, 40);
        double number = Solver.solve(overloaded).get(Metric.L);
        Solution solved = Solver.solve(usual);
        DoubleUnaryOperator high = n -> solved.get(Metric.timeShare(1))
                * solved.distribution(Metric.numberAt(1)).density(n);
        int cut = (int) Math.ceil(Math.log(1e-6) / Math.log(0.6)) + 2;
        return List.of(
                trial.metric(
                        "section 2: the equivalent rate",
                        overloaded,
                        Metric.EQUIVALENT_RATE,
                        (1 + number) / (2 * number),
                        2 * (1 + number) / number),
                trial.metric(
                        "section 3: a normal spell starts at l",
                        usual,
                        Metric.visit(0),
                        Solver.solve(Systems.hysteretic(1, 0.9, 0.7, 10, 6)).get(Metric.visit(0)),
                        solved.get(Metric.visit(0))),
                trial.distribution(
                        "section 4: nobody finds l at the high rate",
                        usual,
                        Metric.numberAt(1),
                        x -> x < 6 ? 0 : solved.distribution(Metric.numberAt(1)).cdf(x),
                        solved.distribution(Metric.numberAt(1))::cdf),
                trial.distribution(
                        "section 4: the truncation",
                        far,
                        Metric.L,
                        x -> x >= cut
                                ? 1
                                : Solver.solve(far).distribution(Metric.L).cdf(x),
                        Solver.solve(far).distribution(Metric.L)::cdf),
                trial.metric("Tables 3 and 4: swapped symbols", usual, Metric.EFFECTIVE_RATE, 1.232, 1.162),
                trial.metric(
                        "section 5: s(S) is below s(N)",
                        far,
                        Metric.W.sd(),
                        Solver.solve(far).get(Metric.L.sd()),
                        Solver.solve(far).get(Metric.W.sd())),
                trial.metric(
                        "section 6: the switching cost",
                        usual,
                        Metric.SWITCH_DOWN_RATE,
                        high.applyAsDouble(11),
                        high.applyAsDouble(5) / 0.7));
    }

    /** Without q, 2.17 sums over the states of the kernel and does not average. Here they alternate, so q = (1/2, 1/2). */
    private static List<Erratum> overflow(Trial trial) {
        MarkovRenewal alternating = new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, new Deterministic(0.2)),
                new MarkovRenewal.Transition("b", "a", 1, new Deterministic(0.8))));
        double a = Math.exp(-0.2);
        double b = Math.exp(-0.8);
        double summed = (a + b + 2 * a * b) / (1 - a * b);
        return List.of(trial.metric(
                "2.17: the vector q is missing",
                Station.builder()
                        .arrivals(alternating)
                        .service(Exponential.withMean(1))
                        .servers(Station.UNLIMITED)
                        .build(),
                Metric.L_ARRIVAL,
                summed,
                summed / 2));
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

    private record Trial(Paper paper, long seed, Workers workers) {
        Erratum metric(String where, Station station, Metric metric, double printed, double corrected) {
            return of(
                    where,
                    metric.name(),
                    check(station).expect(metric, printed),
                    check(station).expect(metric, corrected));
        }

        Erratum distribution(
                String where, Station station, Metric of, DoubleUnaryOperator printed, DoubleUnaryOperator corrected) {
            Comparison wrong = check(station)
                    .expectDistribution(of, printed)
                    .run()
                    .comparisons()
                    .get(0);
            Verdict right =
                    check(station).expectDistribution(of, corrected).run().verdict();
            return new Erratum(
                    paper,
                    where,
                    wrong.detail(),
                    wrong.expected(),
                    wrong.verdict(),
                    Double.NaN,
                    right,
                    wrong.observed().value());
        }

        /** An estimator agrees if its bias on long samples is shown to be within 2%, and disagrees if it is shown not to be. */
        Erratum estimator(
                String where,
                Station station,
                Parameter parameter,
                Estimator.Point printed,
                Estimator.Point corrected) {
            List<Performance> rows = BiasStudy.of(station)
                    .estimator("printed", Estimator.of(parameter, printed))
                    .estimator("corrected", Estimator.of(parameter, corrected))
                    .sizes(List.of(SampleSize.arrivals(ARRIVALS)))
                    .replications(SAMPLES)
                    .seed(seed)
                    .workers(workers)
                    .run();
            Function<Performance, Verdict> verdict = p -> {
                double size = Math.abs(p.relativeBias().value());
                double reach = 3.3 * p.relativeBias().mcse();
                return size + reach <= 0.02
                        ? Verdict.AGREES
                        : size - reach > 0.02 ? Verdict.DISAGREES : Verdict.INCONCLUSIVE;
            };
            double truth = rows.get(0).truth();
            return new Erratum(
                    paper,
                    where,
                    parameter.name(),
                    truth + rows.get(0).bias().value(),
                    verdict.apply(rows.get(0)),
                    truth + rows.get(1).bias().value(),
                    verdict.apply(rows.get(1)),
                    truth);
        }

        private Check check(Station station) {
            return Check.of(station).seed(seed).simulation(s -> s.workers(workers));
        }

        private Erratum of(String where, String quantity, Check printed, Check corrected) {
            Comparison wrong = printed.run().comparisons().get(0);
            Comparison right = corrected.run().comparisons().get(0);
            return new Erratum(
                    paper,
                    where,
                    quantity,
                    wrong.expected(),
                    wrong.verdict(),
                    right.expected(),
                    right.verdict(),
                    right.observed().value());
        }
    }
}
