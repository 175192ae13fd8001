package dev.lindley.simulator;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Derived;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.EventEngine;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.station.Engines;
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

/** What is simulated, and with which random numbers: all that a worker needs to make an engine. */
record Subject(@Nullable Model model, @Nullable Scenario scenario, Generator generator, long seed)
        implements Serializable {
    Engine engine(long replication, Needs needs, Monitor monitor, @Nullable TraceSink sink) {
        Function<String, RandomStream> streams = name -> generator.stream(seed, replication, name);
        return model != null
                ? Engines.of(model, streams, needs, monitor, sink)
                : new EventEngine(requireNonNull(scenario), streams, needs, monitor);
    }

    Optional<Derived> derived(Metric metric) {
        return model == null ? Optional.empty() : Derived.of(model, metric);
    }

    /** The metrics that these are computed from. */
    List<Metric> inputs(List<Metric> metrics) {
        return metrics.stream()
                .flatMap(m -> derived(m).map(d -> inputs(d.inputs())).orElse(List.of(m)).stream())
                .toList();
    }

    /** A scenario's own statistic is observed as it is, even if its name ends like that of a spread or a percentile. */
    Needs needs(List<Metric> metrics, double resolution) {
        List<Metric> own = model == null ? defaultMetrics() : List.of();
        Needs rest =
                Needs.of(inputs(metrics).stream().filter(m -> !own.contains(m)).toList(), resolution);
        Set<Metric> means = new HashSet<>(rest.means());
        metrics.stream().filter(own::contains).forEach(means::add);
        return new Needs(means, rest.spreads(), rest.histograms(), rest.bits());
    }

    List<Metric> defaultMetrics() {
        return model != null
                ? Metrics.defaults(model)
                : List.copyOf(engine(0, Needs.of(List.of(), 1), Monitor.NONE, null)
                        .flush()
                        .samples()
                        .keySet());
    }

    /** The station with this scope, if its line has no bound and its load depends on losses upstream, which no description shows. */
    Optional<Station> ofUnknownLoad(String scope) {
        Stream<Station> fed = model instanceof Network network
                ? network.stations().stream()
                        .filter(s -> s.name().equals(scope)
                                && !network.isClosed()
                                && !network.stations().stream().allMatch(Station::isLossless))
                : model instanceof Station station
                                && station.classes().stream()
                                        .anyMatch(c -> c.offeredRate().isEmpty())
                        ? Stream.of(station)
                        : Stream.of();
        return fed.filter(s -> s.room() == Station.UNLIMITED
                        && s.canWait()
                        && s.classes().stream().allMatch(c -> c.patience() == null))
                .findFirst();
    }

    /** The quantities whose settling marks the steady state. */
    List<Metric> watched() {
        if (model instanceof Network network) {
            return Stream.concat(
                            Stream.of(Metric.L), network.stations().stream().map(s -> Metric.L.in(s.name())))
                    .toList();
        }
        return model != null ? List.of(Metric.L) : defaultMetrics();
    }
}
