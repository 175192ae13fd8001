package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Simulation}. Only a fresh copy is ever changed. */
final class Options implements Cloneable {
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

    Streams streams = new Streams(Generator.XOSHIRO, 1);
    Workers workers = Workers.allCores();
    Monitor monitor = Monitor.NONE;

    @Nullable
    IntFunction<? extends TraceSink> trace;

    boolean has(Setting setting) {
        return given.contains(setting);
    }

    /** A changed copy. Cloning leaves no list of fields from which a new one could be missing. */
    Options with(Consumer<Options> change) {
        try {
            Options copy = (Options) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
