package dev.lindley.simulator.internal.assembly;

import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.internal.recursion.Recursion;
import dev.lindley.simulator.internal.ties.Ties;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Chooses the engine for a model. */
public final class Engines {
    private Engines() {}

    /** The fastest: the recursion where it applies, else the event kernel. Both give the same trace, to rounding. */
    public static Engine of(
            Model model,
            Function<String, RandomStream> streams,
            Needs needs,
            Monitor monitor,
            @Nullable TraceSink sink) {
        Optional<Engine> recursion =
                model instanceof Station station ? Recursion.of(station, streams, needs, sink) : Optional.empty();
        return recursion.orElseGet(() -> onKernel(model, streams, needs, monitor, sink));
    }

    /** The event kernel, even where the recursion applies. */
    public static EventEngine onKernel(
            Model model,
            Function<String, RandomStream> streams,
            Needs needs,
            Monitor monitor,
            @Nullable TraceSink sink) {
        return new EventEngine(
                run -> new Assembly(run, sink).start(model), Ties.timekeepingFor(model), streams, needs, monitor);
    }
}
