package dev.lindley.simulator.internal.routing;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Traffic;
import dev.lindley.simulator.internal.measures.NetworkStatistics;
import dev.lindley.simulator.internal.parts.Passage;
import dev.lindley.simulator.internal.parts.Relief;
import dev.lindley.simulator.internal.parts.ServiceCentre;
import dev.lindley.simulator.internal.parts.Source;
import dev.lindley.simulator.internal.parts.StreamNames;
import dev.lindley.simulator.internal.parts.Visit;
import dev.lindley.simulator.run.Run;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Moves customers between the stations of a network, and begins and ends their passages. */
public final class Router {
    private final Run run;
    private final Network network;
    private final NetworkStatistics statistics;
    private final List<String> classNames;
    private final List<Traffic> traffic;
    private final ServiceCentre[] centres;
    /** By class, then station. */
    private final Routes[][] routes;
    /** A class's index among the classes of each station. */
    private final int[][] localClass;
    /** In a closed network, the station at which each class's cycle ends and begins. */
    private final int[] homes;

    private long passages;

    /** @param build makes the service centre for a station, with whatever listens to it */
    public Router(Run run, Network network, NetworkStatistics statistics, Function<Station, ServiceCentre> build) {
        this.run = run;
        this.network = network;
        this.statistics = statistics;
        classNames = network.classNames();
        traffic = classNames.stream().map(network::traffic).toList();
        centres = network.stations().stream().map(build).toArray(ServiceCentre[]::new);
        routes = new Routes[classNames.size()][centres.length];
        localClass = new int[classNames.size()][centres.length];
        homes = traffic.stream().mapToInt(Traffic::home).toArray();
    }

    /** Joins the stations, starts their arrivals, and puts a closed network's customers at their home stations. */
    public void start() {
        for (int i = 0; i < centres.length; i++) {
            connect(i);
        }
        network.population().forEach((name, count) -> {
            int r = classNames.indexOf(name);
            for (int n = 0; n < count; n++) {
                send(begin(r), homes[r]);
            }

            run.state().declare(() -> Relief.of(centres[homes[r]], centres[busiestAfter(r)], count));
        });
    }

    /** The other station to which a class most often goes from its home. */
    private int busiestAfter(int r) {
        return IntStream.range(0, centres.length)
                .boxed()
                .max(Comparator.comparingDouble(
                        to -> to == homes[r] ? -1 : traffic.get(r).probability(homes[r], to)))
                .orElseThrow();
    }

    private void connect(int index) {
        Station station = network.stations().get(index);
        StreamNames streams = new StreamNames(station.name());
        List<String> served =
                station.classes().stream().map(CustomerClass::name).toList();
        for (int r = 0; r < classNames.size(); r++) {
            localClass[r][index] = served.indexOf(classNames.get(r));
            String name = streams.routing(classNames.get(r));
            routes[r][index] =
                    new Routes(traffic.get(r), index, centres.length, run.stream(name), centres[index].tap(name));
        }
        centres[index].onExit(visit -> route(index, visit));
        int[] networkClass = served.stream().mapToInt(classNames::indexOf).toArray();
        Source.startAll(run, centres[index], k -> begin(networkClass[k]));
    }

    private Passage begin(int classIndex) {
        Passage passage = new Passage(passages++, classIndex, run);
        run.countCustomer();
        statistics.began(passage);
        return passage;
    }

    private void route(int from, Visit visit) {
        Passage passage = requireNonNull(visit.passage());
        passage.addWait(visit.waited());
        int r = passage.classIndex();
        boolean served = visit.outcome() == Outcome.SERVED;
        int to = served ? routes[r][from].next() : Routes.EXIT;
        if (to == Routes.EXIT) {
            statistics.ended(passage, served);
        } else if (to == homes[r] && network.isClosed()) {
            statistics.ended(passage, true);
            send(begin(r), to);
        } else {
            send(passage, to);
        }
    }

    private void send(Passage passage, int to) {
        centres[to].arrive(localClass[passage.classIndex()][to], passage);
    }
}
