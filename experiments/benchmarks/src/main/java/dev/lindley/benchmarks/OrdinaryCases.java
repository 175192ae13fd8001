package dev.lindley.benchmarks;

import static dev.lindley.benchmarks.Yaml.UNIT_SERVICE;
import static dev.lindley.benchmarks.Yaml.exponentialService;
import static dev.lindley.benchmarks.Yaml.poisson;

import dev.lindley.benchmarks.Case.Lengths;
import java.util.List;

/** Models with light tails and one regime. A short run is 16 replications of about 80 or more correlation times. */
final class OrdinaryCases {
    private static final String H2 = "{type: hyperexponential, mean: 1, cv: 2}";

    static final List<Case> ALL = List.of(
            Case.varied(
                    "M/M/1, load 0.5",
                    "L, W_sd, Wq_p95",
                    poisson(0.5) + UNIT_SERVICE,
                    "service.mean",
                    0.971,
                    new Lengths(64_000, 300_000)),
            Case.varied(
                    "M/M/1, load 0.95",
                    "Wq, L, W_p95",
                    poisson(0.95) + UNIT_SERVICE,
                    "service.mean",
                    0.9972,
                    new Lengths(1_500_000, 6_000_000)),
            Case.varied(
                    "M/H2/1, cv 3",
                    "Wq, L_sd, W_p95",
                    poisson(0.6) + "service: {type: hyperexponential, mean: 1, cv: 3}",
                    "service.mean",
                    0.9833,
                    new Lengths(200_000, 2_000_000)),
            Case.varied(
                    "M/D/3",
                    "Wq_p95, p_wait, W_p50",
                    poisson(2.1) + "service: {type: deterministic, value: 1}\nservers: 3",
                    "arrivals.rate",
                    2.061,
                    new Lengths(64_000, 400_000)),
            Case.varied(
                    "rare loss, 1 in 4,600",
                    "p_loss, p_full, L",
                    poisson(2) + UNIT_SERVICE + "servers: 9\ncapacity: 9",
                    "service.mean",
                    0.9917,
                    new Lengths(64_000, 280_000)),
            Case.varied(
                    "hysteretic",
                    "level0_visit_mean, level1_visit_sd, W",
                    poisson(1) + exponentialService(0.9) + "control: [{mean: 0.7, above: 10, below: 5}]",
                    "service.mean",
                    0.9117,
                    new Lengths(64_000, 800_000)),
            Case.varied(
                    "overflow",
                    "peakedness, L, L_arrival",
                    "arrivals: {type: overflow, from: [{arrivals: {type: poisson, rate: 4}, service: " + H2
                            + ", servers: 2, capacity: 2}]}\nservers: infinite\nservice: " + H2,
                    "service.mean",
                    0.455,
                    new Lengths(64_000, 200_000)),
            Case.varied(
                    "bulk arrivals",
                    "W, p_empty, Wq_sd",
                    poisson(0.2) + UNIT_SERVICE + "batch: {type: geometric, mean: 3}",
                    "service.mean",
                    0.9765,
                    new Lengths(64_000, 600_000)),
            Case.varied(
                    "Erlang A",
                    "p_abandon, Wq, Wq_p95",
                    poisson(5) + UNIT_SERVICE + "servers: 5\npatience: {type: exponential, mean: 2}",
                    "service.mean",
                    0.98,
                    new Lengths(64_000, 300_000)),
            Case.varied(
                    "MAP/M/2",
                    "L, utilization, W_p95",
                    "arrivals: {type: map, d0: [[-2.02, 0.02], [0.02, -0.42]], d1: [[2, 0], [0, 0.4]]}\nservers: 2\n"
                            + UNIT_SERVICE,
                    "service.mean",
                    0.9902,
                    new Lengths(150_000, 700_000)));

    private OrdinaryCases() {}
}
