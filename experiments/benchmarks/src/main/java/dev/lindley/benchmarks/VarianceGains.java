package dev.lindley.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.VarianceReduction;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** How many times smaller each variance reduction makes the variance of the mean wait, for the same number of customers. */
final class VarianceGains {
    private static final int SEEDS = 200;

    private VarianceGains() {}

    public static void main(String[] args) {
        System.out.println("| experiment | martingale | antithetic | control | quasi |");
        for (double load : List.of(0.5, 0.9)) {
            for (double horizon : List.of(0.0, 20.0)) {
                Station queue = queue(load);
                ToDoubleFunction<VarianceReduction> variance = reduction -> variance(seed -> {
                    Plan plan = new Plan(
                            horizon > 0 ? 0 : 5000,
                            horizon,
                            horizon > 0 ? 1024 : 64,
                            0,
                            0.95,
                            horizon > 0 ? -1 : 2000,
                            "xoshiro",
                            reduction,
                            seed);
                    return requireNonNull(plan.estimates(
                                            queue,
                                            List.of(Metric.WQ),
                                            plan.of(queue, List.of(Metric.WQ)).run())
                                    .get(Metric.WQ))
                            .value();
                });
                double plain = variance.applyAsDouble(VarianceReduction.NONE);
                System.out.println("| M/M/1, load " + load + (horizon > 0 ? ", to time 20" : ", steady state")
                        + Stream.of(
                                        VarianceReduction.MARTINGALE,
                                        VarianceReduction.ANTITHETIC,
                                        VarianceReduction.CONTROL,
                                        VarianceReduction.QUASI)
                                .map(r -> r == VarianceReduction.QUASI && horizon == 0
                                        ? ""
                                        : Text.number(plain / variance.applyAsDouble(r), 2))
                                .collect(Collectors.joining(" | ", " | ", " |")));
            }
        }
        ToDoubleBiFunction<Double, Integer> wait = (load, seed) -> Simulation.of(queue(load))
                .metrics(Metric.WQ)
                .warmup(1000)
                .customers(10_000)
                .seed(seed)
                .run()
                .get(Metric.WQ)
                .value();
        double gain = variance(seed -> wait.applyAsDouble(0.8, seed) - wait.applyAsDouble(0.75, -seed))
                / variance(seed -> wait.applyAsDouble(0.8, seed) - wait.applyAsDouble(0.75, seed));
        System.out.println("\ncommon random numbers, load 0.8 against 0.75: " + Text.number(gain, 2));
    }

    private static Station queue(double load) {
        return Station.builder()
                .arrivals(Poisson.withRate(1))
                .service(Exponential.withMean(load))
                .build();
    }

    private static double variance(IntToDoubleFunction estimate) {
        return StatUtils.variance(
                IntStream.rangeClosed(1, SEEDS).mapToDouble(estimate).toArray());
    }
}
