package dev.lindley.simulator;

import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/** Watches a station in steady state from an arbitrary instant, as someone who collects a log would. */
public final class Observer implements Serializable {
    private static final Needs NOTHING = Needs.of(List.of(Metric.THROUGHPUT), 1);

    private final Subject subject;
    private final Streams streams;
    private final double earliest;

    /** @param earliest the time by which the model has reached its steady state */
    Observer(Subject subject, Streams streams, double earliest) {
        this.subject = subject;
        this.streams = streams;
        this.earliest = earliest;
    }

    /** The trace up to the n-th arrival instant (a batch counts once). It depends on the index alone. */
    public Trace untilArrival(long index, int arrivals) {
        return observe(index, engine -> {
            for (int n = 0; n < arrivals; n++) {
                engine.advance(engine.customers() + 1, Double.POSITIVE_INFINITY);
            }
        });
    }

    /** The trace over a fixed time. */
    public Trace forTime(long index, double time) {
        return observe(index, engine -> engine.advance(Long.MAX_VALUE, engine.now() + time));
    }

    /** The same observer of another model, for a parametric bootstrap. */
    public Observer of(Station other, long seed) {
        return new Observer(new Subject.OfModel(other), new Streams(streams.generator(), seed), earliest);
    }

    private Trace observe(long index, Consumer<Engine> watch) {
        Trace.Builder trace = Trace.builder();
        Engine engine = subject.engine(streams.of(index), NOTHING, Monitor.NONE, trace);
        // A random start, so that periodic arrivals are met at an arbitrary point of their cycle.
        double from = earliest * (1 + streams.of(index).apply("observer").nextDouble() / 4);
        engine.advance(Long.MAX_VALUE, from);
        watch.accept(engine);
        double until = engine.now();
        engine.drain(false);
        return trace.window(from, until);
    }
}
