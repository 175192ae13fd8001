package dev.lindley.study;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discipline.Standard;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws a valid, stable model from every feature. The same seed in another unit gives the same model with all its times
 * multiplied by that unit.
 */
final class RandomModels {
    /** The mean service time before the unit applies; whole numbers around it make a lattice. */
    private static final double SERVICE = 4;

    private static final List<Standard> DISCIPLINES = List.of(Standard.values());

    private final SplittableRandom random;
    private final double unit;
    private final RandomLaws laws;

    private RandomModels(long seed, double unit) {
        random = new SplittableRandom(seed);
        this.unit = unit;
        laws = new RandomLaws(random, unit, oneIn(4));
    }

    static Model of(long seed, double unit) {
        RandomModels models = new RandomModels(seed, unit);
        return switch (models.random.nextInt(8)) {
            case 0 -> models.openNetwork();
            case 1 -> models.closedNetwork();
            default -> models.station();
        };
    }

    private Station station() {
        int servers = servers();
        Discipline discipline = discipline();
        boolean patient = discipline == Standard.PROCESSOR_SHARING;
        double gap = SERVICE / (servers * random.nextDouble(0.25, 0.6));
        Station.Builder station = Station.builder().servers(servers).discipline(discipline);
        if (oneIn(8)) {
            station.servers(Station.UNLIMITED);
        } else if (oneIn(3)) {
            station.capacity(servers + (oneIn(2) ? 0 : random.nextInt(1, 6)));
            gap /= 2;
        }
        if (oneIn(5)) {
            return station.classes(List.of(customers("a", 2 * gap, patient), customers("b", 2 * gap, patient)))
                    .build();
        }
        station.classes(List.of(customers("", gap, patient)));
        if (oneIn(7)) {
            int sources = random.nextInt(2, 6);
            CustomerClass idle = impatient(CustomerClass.of("", laws.gaps(sources * gap), laws.law(SERVICE)), patient);
            station.population(sources).classes(List.of(idle));
        }
        return !patient && oneIn(4) ? controlled(station.build()) : station.build();
    }

    private Station controlled(Station station) {
        List<Level> levels = IntStream.of(1, 3)
                .limit(random.nextInt(1, 3))
                .mapToObj(least -> level(least + random.nextInt(2)))
                .filter(level -> level.above() < station.room())
                .toList();
        return station.toBuilder().control(levels).build();
    }

    private Level level(int above) {
        return new Level(unit * random.nextInt(2, 4), above, random.nextInt(1, above + 1));
    }

    /** Customers who arrive about {@code gap} apart, or less often if they overflow from elsewhere. */
    private CustomerClass customers(String name, double gap, boolean patient) {
        Law service = laws.law(SERVICE);
        if (oneIn(7)) {
            List<Station> groups = oneIn(3)
                    ? List.of(primaryGroup(2 * gap, service), primaryGroup(2 * gap, service))
                    : List.of(primaryGroup(gap, service));
            return impatient(CustomerClass.of(name, new Overflow(groups), service), patient);
        }
        Batch batch = oneIn(6) ? laws.batch() : Batch.single();
        return impatient(
                new CustomerClass(name, laws.process(gap * batch.mean()), service, batch, null, Balking.NEVER),
                patient);
    }

    private CustomerClass impatient(CustomerClass customers, boolean patient) {
        Law patience = !patient && oneIn(6) ? laws.law(SERVICE / 2) : null;
        Balking balking = !patient && oneIn(8) ? new Balking(List.of(0.9, 0.6, 0.3)) : Balking.NEVER;
        return new CustomerClass(
                customers.name(), customers.arrivals(), customers.service(), customers.batch(), patience, balking);
    }

    /** Regular arrivals might never overflow, so they get more work than the trunks can carry. */
    private Station primaryGroup(double gap, Law holding) {
        int trunks = random.nextInt(1, 3);
        Arrivals arrivals = laws.gaps(gap);
        boolean regular = arrivals.poissonRate().isEmpty();
        return Station.builder()
                .arrivals(arrivals)
                .service(regular || oneIn(3) ? laws.law(2 * trunks * Math.ceil(gap)) : holding)
                .servers(trunks)
                .capacity(oneIn(5) ? trunks + 1 : trunks)
                .build();
    }

    /** Each station is visited at most 4/3 times, which the gap allows for. */
    private Network openNetwork() {
        List<String> classes = classNames();
        List<Station> stations = new ArrayList<>();
        for (int i = 0, count = random.nextInt(2, 4); i < count; i++) {
            Station.Builder station = node(i, classes, i == 0);
            Station plain = station.build();
            stations.add(oneIn(4) ? station.capacity(plain.servers()).build() : plain);
        }
        List<Route> routes = line(stations);
        routes.add(Route.of(
                last(stations), stations.get(random.nextInt(stations.size())).name(), 0.25));
        return Network.open(stations, routes);
    }

    private Network closedNetwork() {
        List<String> classes = classNames();
        List<Station> stations = IntStream.range(0, random.nextInt(2, 4))
                .mapToObj(i -> node(i, classes, false).build())
                .toList();
        List<Route> routes = line(stations);
        routes.add(Route.of(last(stations), last(stations), 0.25));
        routes.add(Route.of(last(stations), stations.get(0).name(), 0.75));
        Map<String, Integer> population = new LinkedHashMap<>();
        classes.forEach(name -> population.put(name, random.nextInt(1, 4)));
        return new Network("", stations, routes, population, Map.of());
    }

    private Station.Builder node(int index, List<String> classes, boolean entrance) {
        Law common = laws.law(SERVICE);
        double gap = 3 * SERVICE * classes.size();
        return Station.builder()
                .name("s" + index)
                .servers(oneIn(5) ? Station.UNLIMITED : servers())
                .discipline(discipline())
                .classes(classes.stream()
                        .map(name -> CustomerClass.of(
                                name, entrance ? laws.gaps(gap) : null, oneIn(4) ? laws.law(SERVICE) : common))
                        .toList());
    }

    private static List<Route> line(List<Station> stations) {
        return IntStream.range(1, stations.size())
                .mapToObj(i ->
                        Route.of(stations.get(i - 1).name(), stations.get(i).name(), 1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String last(List<Station> stations) {
        return stations.get(stations.size() - 1).name();
    }

    private List<String> classNames() {
        return oneIn(3) ? List.of("a", "b") : List.of("");
    }

    private int servers() {
        return oneIn(2) ? 1 : random.nextInt(2, 4);
    }

    private Discipline discipline() {
        if (oneIn(30)) {
            return (Discipline.Ranked) Discipline.Job::work;
        }
        return oneIn(2) ? Standard.FCFS : DISCIPLINES.get(random.nextInt(DISCIPLINES.size()));
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
