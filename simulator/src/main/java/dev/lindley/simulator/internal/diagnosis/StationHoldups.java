package dev.lindley.simulator.internal.diagnosis;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.diagnosis.DrawnTail.Shortfall;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services and batches that a metric of a described model depends on: those at its own stations, and heavy ones upstream. */
final class StationHoldups implements UnseenTails.Holdups {
    /** With one server held up, the others cope if this share of them can carry the load. */
    private static final double SPARE = 0.8;

    private static final Set<Quantity> OF_WAITING =
            Set.of(Quantity.Standard.WAIT, Quantity.Standard.WAITING, Quantity.Standard.DELAY);

    private final Model model;
    private final double time;
    private final double horizon;
    private final Map<String, DrawnTail> byStream = new HashMap<>();
    private final Map<String, List<Line>> byScope = new HashMap<>();
    private final Map<String, List<Line>> byPlace = new HashMap<>();
    private final Map<String, List<String>> feeders = new HashMap<>();

    private final Set<String> heavyPlaces = new HashSet<>();

    private final Map<Asked, Shortfall> known = new ConcurrentHashMap<>();

    private record Asked(String stream, Reach reach) {}

    StationHoldups(Model model, List<DrawnTail> tails, double time, double horizon) {
        this.model = model;
        this.time = time;
        this.horizon = horizon;
        Map<String, DrawnTail> all = new HashMap<>();
        tails.forEach(tail -> all.put(tail.origin().stream(), tail));
        for (Line line : Line.of(model)) {
            line.scopes()
                    .forEach(scope -> byScope.computeIfAbsent(scope, unused -> new ArrayList<>())
                            .add(line));
            byPlace.computeIfAbsent(line.place(), unused -> new ArrayList<>()).add(line);
            Optional.ofNullable(all.get(line.batchStream())).ifPresent(tail -> byStream.put(line.batchStream(), tail));
            Optional.ofNullable(all.get(line.serviceStream())).ifPresent(tail -> add(line, tail));
        }
        if (model instanceof Network network) {
            network.routes()
                    .forEach(route -> feeders.computeIfAbsent(route.to(), unused -> new ArrayList<>())
                            .add(route.from()));
        }
    }

    private void add(Line line, DrawnTail service) {
        boolean rateIsKnown = model instanceof Station station && station.population() == Station.UNLIMITED;
        OptionalDouble rate = rateIsKnown ? line.customers().offeredRate() : OptionalDouble.empty();
        // Those who are turned away draw no service, so the rate tells only where too few have come to count.
        boolean seldom = rate.isPresent() && service.drawn().measured() < 10;
        byStream.put(line.serviceStream(), seldom ? service.expecting(rate.getAsDouble() * time) : service);
        if (!service.law().isLight()) {
            heavyPlaces.add(line.place());
        }
    }

    @Override
    public boolean weighs(DrawnTail tail) {
        return byStream.containsKey(tail.origin().stream());
    }

    @Override
    public Shortfall behind(Metric of, Reach reach) {
        List<Line> measured = byScope.getOrDefault(of.scope(), List.of());
        if (of.quantity() == Quantity.Standard.SERVICE_TIME) {
            return DrawnTail.pooled(services(measured), reach, 0);
        }
        List<Line> met = measured.stream()
                .filter(line -> line.station().canWait() || !OF_WAITING.contains(of.quantity()))
                .flatMap(line -> at(line.place()).stream().filter(line::meets))
                .toList();
        Shortfall batches = met.stream()
                .flatMap(line -> Stream.ofNullable(byStream.get(line.batchStream()))
                        .map(tail -> tail.shortfall(reach, room(line.station()))))
                .reduce(Shortfall.NONE, Shortfall::plus);
        return heavyUpstreamOf(measured)
                .map(place -> pooled(at(place), reach))
                .reduce(pooled(met, reach).or(batches), Shortfall::or);
    }

    /** Each station counts in its own mean service times, and by its load. */
    private Shortfall pooled(List<Line> lines, Reach reach) {
        Map<String, Line> distinct = new LinkedHashMap<>();
        lines.forEach(line -> distinct.put(line.serviceStream(), line));
        return distinct.values().stream()
                .filter(line -> byStream.containsKey(line.serviceStream()))
                .map(line ->
                        known.computeIfAbsent(new Asked(line.serviceStream(), reach), unused -> shortfall(line, reach)))
                .reduce(Shortfall.NONE, Shortfall::plus);
    }

    private Shortfall shortfall(Line line, Reach reach) {
        List<DrawnTail> all = services(at(line.place()));
        double draws = all.stream().mapToDouble(DrawnTail::draws).sum();
        double mean =
                all.stream().mapToDouble(tail -> tail.draws() * tail.mean()).sum() / draws;
        double cap = Math.max(mean, timeToFill(line.station(), draws / time, mean));
        return requireNonNull(byStream.get(line.serviceStream()))
                .shortfall(reach, cap)
                .times(Math.pow(mean, 1 - reach.own() - reach.piled()));
    }

    /** For how long a line goes on growing behind one long service. */
    private double timeToFill(Station station, double rate, double meanService) {
        boolean othersCope = !station.canWait()
                || station.discipline() == Discipline.Standard.PROCESSOR_SHARING
                || rate * meanService < SPARE * (station.servers() - 1);
        if (othersCope) {
            return 0;
        }
        double patience = station.classes().stream()
                .mapToDouble(c -> c.patience() == null
                        ? Double.POSITIVE_INFINITY
                        : c.patience().mean())
                .max()
                .orElseThrow();
        return Math.min(Math.min(horizon, patience), room(station) / rate);
    }

    private double room(Station station) {
        double room = station.room() == Station.UNLIMITED ? Double.POSITIVE_INFINITY : station.room();
        if (model instanceof Network network && network.isClosed()) {
            room = Math.min(
                    room,
                    network.population().values().stream()
                            .mapToDouble(count -> count)
                            .sum());
        }
        double joined = station.classes().stream()
                .mapToDouble(c -> c.balking().joining(Station.UNLIMITED) > 0
                        ? Double.POSITIVE_INFINITY
                        : (double) station.servers() + c.balking().join().size())
                .max()
                .orElseThrow();
        return Math.min(room, joined);
    }

    /** What piles up behind a long service comes down on the stations that follow. */
    private Stream<String> heavyUpstreamOf(List<Line> measured) {
        Set<String> own = measured.stream().map(Line::place).collect(Collectors.toSet());
        Set<String> reached = new TreeSet<>();
        Deque<String> open = new ArrayDeque<>(heavyPlaces.isEmpty() ? Set.of() : own);
        while (!open.isEmpty()) {
            feeders.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached.stream().filter(place -> heavyPlaces.contains(place) && !own.contains(place));
    }

    private List<Line> at(String place) {
        return requireNonNull(byPlace.get(place));
    }

    private List<DrawnTail> services(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(byStream.get(line.serviceStream())))
                .toList();
    }
}
