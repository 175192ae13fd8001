package dev.lindley.simulator;

import dev.lindley.model.Derived;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** What is simulated: a described model, or a scenario written as events. */
sealed interface Subject extends Serializable {
    Engine engine(Function<String, RandomStream> streams, Needs needs, Monitor monitor, @Nullable TraceSink sink);

    /** The event kernel, even where a faster engine applies. */
    EventEngine onKernel(Function<String, RandomStream> streams, Needs needs, Monitor monitor);

    /** Empty for a scenario. */
    Optional<Model> description();

    List<Metric> defaultMetrics();

    /** The quantities whose settling marks the steady state. */
    List<Metric> watched();

    /** What a run must collect to give these metrics, with percentiles resolved well within {@code resolution}. */
    Needs needs(List<Metric> metrics, double resolution);

    default Optional<Derived> derived(Metric metric) {
        return description().flatMap(model -> Derived.of(model, metric));
    }

    /** The measured metrics that a metric is made of: itself, unless it is derived. */
    default Stream<Metric> inputs(Metric metric) {
        return derived(metric)
                .map(formula -> formula.inputs().stream().flatMap(this::inputs))
                .orElseGet(() -> Stream.of(metric));
    }

    /** A run that has only been set up, and so tells its laws and its regimes. */
    default EventEngine survey() {
        return onKernel(
                new Streams(Generator.XOSHIRO, 1).of(0),
                Needs.of(List.of(), 1).recording(DrawPlan.SURVEY),
                Monitor.NONE);
    }

    /** The quantities that an engine with these needs hands in. */
    default Set<Metric> measured(Needs needs) {
        return engine(new Streams(Generator.XOSHIRO, 1).of(0), needs, Monitor.NONE, null)
                .flush()
                .samples()
                .keySet();
    }

    record OfModel(Model model) implements Subject {
        @Override
        public Engine engine(
                Function<String, RandomStream> streams, Needs needs, Monitor monitor, @Nullable TraceSink sink) {
            return Engines.of(model, streams, needs, monitor, sink);
        }

        @Override
        public EventEngine onKernel(Function<String, RandomStream> streams, Needs needs, Monitor monitor) {
            return Engines.onKernel(model, streams, needs, monitor, null);
        }

        @Override
        public Optional<Model> description() {
            return Optional.of(model);
        }

        @Override
        public List<Metric> defaultMetrics() {
            return Metrics.defaults(model);
        }

        @Override
        public List<Metric> watched() {
            Stream<Metric> stations = model instanceof Network network
                    ? network.stations().stream().map(station -> Metric.L.in(station.name()))
                    : Stream.of();
            return Stream.concat(Stream.of(Metric.L), stations).toList();
        }

        @Override
        public Needs needs(List<Metric> metrics, double resolution) {
            return Needs.of(metrics.stream().flatMap(this::inputs).toList(), resolution);
        }
    }

    record OfScenario(Scenario scenario) implements Subject {
        @Override
        public Engine engine(
                Function<String, RandomStream> streams, Needs needs, Monitor monitor, @Nullable TraceSink sink) {
            Require.that(sink == null, Setting.TRACE, "a scenario has none; only a model's customers are traced");
            return onKernel(streams, needs, monitor);
        }

        @Override
        public EventEngine onKernel(Function<String, RandomStream> streams, Needs needs, Monitor monitor) {
            return new EventEngine(scenario, streams, needs, monitor);
        }

        @Override
        public Optional<Model> description() {
            return Optional.empty();
        }

        @Override
        public List<Metric> defaultMetrics() {
            return List.copyOf(measured(Needs.of(List.of(), 1)));
        }

        @Override
        public List<Metric> watched() {
            return defaultMetrics();
        }

        /** Its own statistics are observed as they are, even one whose name ends like that of a spread or a percentile. */
        @Override
        public Needs needs(List<Metric> metrics, double resolution) {
            List<Metric> own = defaultMetrics();
            Needs rest = Needs.of(
                    metrics.stream().filter(metric -> !own.contains(metric)).toList(), resolution);
            Set<Metric> means = new HashSet<>(rest.means());
            metrics.stream().filter(own::contains).forEach(means::add);
            return new Needs(means, rest.spreads(), rest.histograms(), rest.bits());
        }
    }
}
