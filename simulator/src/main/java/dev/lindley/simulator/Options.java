package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.internal.options.Copyable;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Simulation}. */
final class Options extends Copyable<Options> {
    /** Those of the options on what is measured, and for how long, that the caller gave. */
    Set<Setting> given = Set.of();

    List<Metric> metrics = List.of();
    long customers;
    double horizon = Double.POSITIVE_INFINITY;
    double precision;
    int replications;
    double confidence = 0.95;
    long budget = Simulation.DEFAULT_BUDGET;
    OptionalLong warmup = OptionalLong.empty();

    @Nullable
    Warmup piloted;

    /** Whether to use martingale controls; empty leaves it to the kind of run. */
    Optional<Boolean> controls = Optional.empty();

    Streams streams = new Streams(Generator.XOSHIRO, 1);
    Workers workers = Workers.allCores();
    Monitor monitor = Monitor.NONE;

    @Nullable
    IntFunction<? extends TraceSink> trace;

    boolean has(Setting setting) {
        return given.contains(setting);
    }
}
