package dev.lindley.benchmarks;

import static dev.lindley.benchmarks.Yaml.UNIT_SERVICE;
import static dev.lindley.benchmarks.Yaml.exponentialService;
import static dev.lindley.benchmarks.Yaml.poisson;

import dev.lindley.benchmarks.Case.Known;
import dev.lindley.benchmarks.Case.Lengths;
import dev.lindley.model.Metric;
import dev.lindley.study.input.ModelFile;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Models on which a run can look settled and be wrong. One with a heavy tail or a rare regime has a rival with neither,
 * so that it seems the better of the two to a run that has missed them.
 */
final class HardCases {
    static final Case LOGNORMAL_2 = Case.against(
            "lognormal, cv 2",
            "Wq_sd, Wq, p_wait",
            poisson(0.5) + "service: {type: lognormal, mean: 1, cv: 2}",
            poisson(0.5) + exponentialService(1.54),
            new Lengths(400_000, 3_000_000));

    static final Case LOGNORMAL_4 = Case.against(
            "lognormal, cv 4",
            "Wq, L, p_wait",
            poisson(0.25) + "service: {type: lognormal, mean: 1, cv: 4}",
            poisson(0.25) + exponentialService(2.195),
            new Lengths(400_000, 3_000_000));

    static final Case PARETO = Case.against(
            "Pareto, shape 4.5",
            "Wq, L, p_wait",
            poisson(0.5) + "service: {type: pareto, shape: 4.5, mean: 1}",
            poisson(0.5) + exponentialService(0.789),
            new Lengths(64_000, 600_000));

    /** Collapses come about 20,000 customers apart and last for about 200, and yet raise L by over a tenth. */
    static final Case BRIEF_COLLAPSE = Case.against(
            "brief collapses",
            "L, W, p_wait",
            poisson(0.49) + UNIT_SERVICE + "capacity: 20\ncontrol: [{mean: 2.25, above: 12, below: 5}]",
            poisson(0.49) + exponentialService(1.047),
            new Lengths(400_000, 3_000_000));

    /** A short line puts people off and a long one draws them, so the room stays nearly empty or nearly full. No run sees both. */
    static final Case LASTING_COLLAPSE = new Case(
            "lasting collapse",
            List.of(Metric.L),
            crowdPuller(4, 0.0625, 14),
            Known.solved(ModelFile.parse(poisson(4) + exponentialService(3.235) + "servers: infinite")),
            new Lengths(64_000, 200_000));

    /** Spells of 800 customers at load 0.3 and of 480 at load 0.6. */
    static final Case SLOW_MAP = Case.against(
            "slow MAP",
            "L, Wq, utilization",
            "arrivals: {type: map, d0: [[-0.300375, 0.000375], [0.00125, -0.60125]], d1: [[0.3, 0], [0, 0.6]]}\n"
                    + UNIT_SERVICE,
            poisson(0.4) + exponentialService(0.972),
            new Lengths(160_000, 1_200_000));

    static final Case FINITE_POPULATION = Case.varied(
            "finite population",
            "Wq, L, utilization",
            poisson(0.02) + UNIT_SERVICE + "population: 50",
            "service.mean",
            0.9862,
            new Lengths(100_000, 400_000));

    static final Case LOW_PRIORITY = Case.varied(
            "low priority, load 0.85",
            "low.Wq, high.Wq, L",
            """
            discipline: priority
            classes:
              high: {arrivals: {type: poisson, rate: 0.6}, service: {type: exponential, mean: 1}}
              low: {arrivals: {type: poisson, rate: 0.25}, service: {type: exponential, mean: 1}}
            """,
            "classes.low.service.mean",
            0.9745,
            new Lengths(150_000, 1_000_000));

    /** The crowd drifts slowly from one bottleneck to the other. */
    static final Case CLOSED_NETWORK = Case.varied(
            "two bottlenecks",
            "first.L, second.W, first.utilization",
            """
            population: 20
            stations:
              first: {service: {type: exponential, mean: 1}, routing: {second: 1}}
              second: {service: {type: exponential, mean: 0.98}, routing: {first: 1}}
            """,
            "stations.first.service.mean",
            0.9838,
            new Lengths(100_000, 400_000));

    static final Case TERMINATING = new Case(
            "M/M/inf, to time 5", List.of(Metric.L), filling(4, 5), filling(3.775, 5), new Lengths(0, 100_000));

    static final List<Case> ALL = List.of(
            LOGNORMAL_2,
            LOGNORMAL_4,
            PARETO,
            BRIEF_COLLAPSE,
            LASTING_COLLAPSE,
            SLOW_MAP,
            FINITE_POPULATION,
            LOW_PRIORITY,
            CLOSED_NETWORK,
            TERMINATING);

    private HardCases() {}

    /**
     * One server with unit service, whose line is joined with a small probability until {@code barrier} are waiting, and
     * always from then on. The solver refuses a probability that rises, so L comes from the birth-death product.
     */
    static Known crowdPuller(double rate, double join, int barrier) {
        int capacity = 2 * barrier + 1;
        double[] weights = new double[capacity + 1];
        weights[0] = 1;
        for (int n = 0; n < capacity; n++) {
            weights[n + 1] = weights[n] * rate * (n >= 1 && n <= barrier ? join : 1);
        }
        double mean = IntStream.rangeClosed(0, capacity)
                        .mapToDouble(n -> n * weights[n])
                        .sum()
                / Arrays.stream(weights).sum();
        String room = "capacity: " + capacity + "\nbalking: {join: [" + (join + ", ").repeat(barrier) + "1]}";
        return new Known(ModelFile.parse(poisson(rate) + UNIT_SERVICE + room).model(), 0, onlyL -> mean);
    }

    /** M/M/∞ from empty holds λ(1 − exp(−t)) on average at time t, and L is the average of that up to the horizon. */
    private static Known filling(double rate, double horizon) {
        return new Known(
                ModelFile.parse(poisson(rate) + UNIT_SERVICE + "servers: infinite")
                        .model(),
                horizon,
                onlyL -> rate * (1 + Math.expm1(-horizon) / horizon));
    }
}
