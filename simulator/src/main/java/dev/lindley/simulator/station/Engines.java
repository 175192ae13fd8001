package dev.lindley.simulator.station;

import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.run.EventEngine;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Assembles a model from the parts. */
public final class Engines {
    private Engines() {}

    /** The fastest engine for the model: the recursion where it applies, else the event kernel. Both give the same trace. */
    public static Engine of(
            Model model,
            Function<String, RandomStream> streams,
            Needs needs,
            Monitor monitor,
            @Nullable TraceSink sink) {
        return model instanceof Station station && Recursion.appliesTo(station)
                ? new Recursion(station, streams, needs, sink)
                : new EventEngine(scenario(model, sink), streams, needs, monitor);
    }

    /** The model as events. */
    public static Scenario scenario(Model model, @Nullable TraceSink sink) {
        return run -> {
            TraceBuffer trace = sink == null ? null : new TraceBuffer(run, sink);
            if (model instanceof Station station) {
                Facility facility = new Facility(run, station, "", new Observers(run, station, "", null, trace));
                Sources.start(run, station, "", facility, classIndex -> {
                    run.countCustomer();
                    facility.arrive(classIndex, null);
                });
            } else if (model instanceof Network network) {
                new Router(
                                run,
                                network,
                                network.classNames().stream()
                                        .map(network::traffic)
                                        .toList(),
                                trace)
                        .populate();
            }
        };
    }
}
