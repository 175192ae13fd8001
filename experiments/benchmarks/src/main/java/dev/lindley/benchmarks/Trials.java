package dev.lindley.benchmarks;

import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A case under the seeds 1 to n. The seeds share the cores, so each run has one thread. */
final class Trials {
    private final Case measured;
    private final int seeds;
    private final Map<Integer, Warmup> pilots = new ConcurrentHashMap<>();

    Trials(Case measured, int seeds) {
        this.measured = measured;
        this.seeds = seeds;
    }

    Case measured() {
        return measured;
    }

    <T> List<T> bySeed(IntFunction<T> trial) {
        return Workers.allCores().map(seeds, (index, monitor) -> trial.apply(index + 1), Monitor.NONE);
    }

    Simulation simulation(int seed) {
        return prepare(Simulation.of(measured.subject().model()), seed);
    }

    /** Each seed has pilot runs of its own, as their luck is part of the error rate. Its runs would only repeat them. */
    Simulation prepare(Simulation simulation, int seed) {
        Simulation seeded = simulation.seed(seed).workers(Workers.threads(1));
        return measured.subject().terminates()
                ? seeded.horizon(measured.subject().horizon())
                : seeded.piloted(pilots.computeIfAbsent(
                        seed, unused -> seeded.start(Calibration.TOLERANCE).warmup()));
    }
}
