package dev.lindley.simulator.station;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Traffic;
import dev.lindley.simulator.random.internal.Choice;
import dev.lindley.simulator.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Moves customers between the facilities of a network. */
final class Router {
    /** Where one class goes from one station. The target −1 is the exit. */
    @SuppressWarnings("ArrayRecordComponent") // Private, on the hot path, and never compared.
    private record Exits(Choice choice, int[] targets, RandomStream stream) {}

    private final Network network;
    private final EndToEnd endToEnd;
    private final List<Facility> facilities = new ArrayList<>();
    /** By class, then station. */
    private final Exits[][] exits;
    /** A class's index among the classes of each station. */
    private final int[][] localClass;

    private final int[] homes;

    Router(Run run, Network network, List<Traffic> traffic, @Nullable TraceBuffer trace) {
        this.network = network;
        endToEnd = new EndToEnd(run, network);
        List<String> classes = network.classNames();
        List<Station> stations = network.stations();
        exits = new Exits[classes.size()][stations.size()];
        localClass = new int[classes.size()][stations.size()];
        homes = traffic.stream().mapToInt(Traffic::home).toArray();
        for (int i = 0; i < stations.size(); i++) {
            Station station = stations.get(i);
            List<String> served =
                    station.classes().stream().map(CustomerClass::name).toList();
            for (int r = 0; r < classes.size(); r++) {
                localClass[r][i] = served.indexOf(classes.get(r));
                exits[r][i] = exits(traffic.get(r), i, run.stream(station.name() + "." + classes.get(r) + ".routing"));
            }
            int here = i;
            Facility facility = new Facility(
                    run, station, station.name(), new Observers(run, station, station.name(), endToEnd, trace));
            facility.onExit(customer -> route(here, customer));
            facilities.add(facility);
            int[] globalClass = served.stream().mapToInt(classes::indexOf).toArray();
            Sources.start(
                    run, station, station.name(), facility, k -> facility.arrive(k, endToEnd.begin(globalClass[k])));
        }
    }

    /** Puts a closed network's customers at their home stations. */
    void populate() {
        network.population().forEach((name, count) -> {
            int r = network.classNames().indexOf(name);
            for (int n = 0; n < count; n++) {
                send(endToEnd.begin(r), homes[r]);
            }
        });
    }

    private Exits exits(Traffic traffic, int from, RandomStream stream) {
        IntToDoubleFunction probability = to -> to < 0 ? traffic.exit(from) : traffic.probability(from, to);
        int[] targets = IntStream.range(-1, network.stations().size())
                .filter(to -> probability.applyAsDouble(to) > 0)
                .toArray();
        return new Exits(
                new Choice(Arrays.stream(targets).mapToDouble(probability).toArray()), targets, stream);
    }

    private void route(int from, Customer customer) {
        Journey journey = requireNonNull(customer.journey);
        journey.waited += customer.waited;
        Exits ways = exits[journey.classIndex][from];
        boolean served = customer.outcome == Outcome.SERVED;
        int to = served ? ways.targets()[ways.choice().next(ways.stream())] : -1;
        if (to < 0) {
            endToEnd.end(journey, served);
        } else if (to == homes[journey.classIndex] && network.isClosed()) {
            endToEnd.end(journey, true);
            send(endToEnd.begin(journey.classIndex), to);
        } else {
            send(journey, to);
        }
    }

    private void send(Journey journey, int to) {
        Facility facility = facilities.get(to);
        facility.instant();
        facility.arrive(localClass[journey.classIndex][to], journey);
    }
}
