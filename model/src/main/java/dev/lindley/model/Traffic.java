package dev.lindley.model;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Elimination;
import dev.lindley.model.internal.RateMatrices;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One class's routing through a network, with the stations numbered in their order. */
public final class Traffic {
    private static final double SLACK = 2e-6;

    private final List<Station> stations;
    private final String customerClass;
    private final double[][] routing;

    Traffic(List<Station> stations, List<Route> routes, String customerClass) {
        this.stations = stations;
        this.customerClass = customerClass;
        Map<String, Integer> index = new HashMap<>();
        stations.forEach(station -> index.put(station.name(), index.size()));
        Set<String> ownRoutes = routes.stream()
                .filter(r -> r.customerClass().equals(customerClass))
                .map(Route::from)
                .collect(Collectors.toSet());
        routing = new double[stations.size()][stations.size()];
        for (Route route : routes) {
            int from = requireNonNull(index.get(route.from()));
            if (route.customerClass().equals(ownRoutes.contains(route.from()) ? customerClass : "")
                    && at(from).isPresent()) {
                routing[from][requireNonNull(index.get(route.to()))] += route.probability();
            }
        }
        for (int i = 0; i < routing.length; i++) {
            double sum = Arrays.stream(routing[i]).sum();
            Require.that(
                    sum <= 1 + SLACK,
                    field(stations.get(i), "routing"),
                    "the probabilities sum to " + Text.number(sum) + ", which is more than 1");
            if (sum >= 1 - SLACK) {
                routing[i] = Arrays.stream(routing[i]).map(p -> p / sum).toArray();
            }
        }
    }

    /** The class as a station serves it, if it does. */
    public Optional<CustomerClass> at(int station) {
        return stations.get(station).classes().stream()
                .filter(c -> c.name().equals(customerClass))
                .findFirst();
    }

    public double probability(int from, int to) {
        return routing[from][to];
    }

    /** The probability of leaving the network after service at a station. */
    public double exit(int from) {
        double rest = 1 - Arrays.stream(routing[from]).sum();
        return rest < SLACK / 2 ? 0 : rest;
    }

    /** The first station that serves the class. In a closed network its customers start there, and a cycle ends on each return. */
    public int home() {
        return IntStream.range(0, routing.length)
                .filter(i -> at(i).isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** A floor under each station's arrival rate, which counts nothing that has passed a station with losses. */
    double[] certainRates() {
        int n = routing.length;
        boolean[] passes = new boolean[n];
        double[] exits = new double[n];
        for (int i = 0; i < n; i++) {
            passes[i] = stations.get(i).isLossless();
            exits[i] = passes[i] ? exit(i) : 1;
        }
        double[] rates = IntStream.range(0, n)
                .mapToDouble(i -> at(i).map(c -> c.offeredRate().orElse(0)).orElse(0.0))
                .toArray();
        return Elimination.of((from, to) -> passes[from] ? routing[from][to] : 0, exits)
                .occupation(rates);
    }

    static List<String> classNames(List<Station> stations) {
        return stations.stream()
                .flatMap(s -> s.classes().stream())
                .map(CustomerClass::name)
                .distinct()
                .toList();
    }

    static List<Station> withEveryClass(List<Station> stations, Set<String> populated) {
        List<String> named = Stream.concat(classNames(stations).stream(), populated.stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return stations.stream()
                .map(s -> {
                    if (named.isEmpty() || s.hasClasses()) {
                        return s;
                    }
                    CustomerClass c = s.customers();
                    Require.that(
                            c.arrivals() == null,
                            field(s, "arrivals"),
                            "the network has classes, so give the arrivals under 'classes'");
                    List<CustomerClass> all = named.stream()
                            .map(name ->
                                    new CustomerClass(name, null, c.service(), c.batch(), c.patience(), c.balking()))
                            .toList();
                    return s.withClasses(all);
                })
                .toList();
    }

    static void validate(List<Station> stations, List<Route> routes, Map<String, Integer> population) {
        Set<String> names = new LinkedHashSet<>();
        List<String> classes = classNames(stations);
        long customers = population.values().stream().mapToLong(n -> n).sum();
        for (Station s : stations) {
            Require.that(
                    !s.name().isEmpty()
                            && s.name().indexOf('.') < 0
                            && !classes.contains(s.name())
                            && names.add(s.name()),
                    "stations",
                    "each needs a name without a dot that no other station or class has, which '" + s.name()
                            + "' is not");
            Require.that(
                    s.population() == Station.UNLIMITED,
                    field(s, "population"),
                    "belongs at the top of a closed network");
            Require.that(
                    s.costs().isEmpty(),
                    field(s, "costs"),
                    "belong at the top of a network, with names such as " + s.name() + ".L");
            if (!population.isEmpty()) {
                Require.that(
                        s.classes().stream().allMatch(c -> c.arrivals() == null),
                        field(s, "arrivals"),
                        "a network with a population is closed and has no arrivals");
                Require.that(
                        s.capacity() >= customers && s.classes().stream().allMatch(CustomerClass::isPatient),
                        "stations." + s.name(),
                        "a closed network cannot lose customers, so no capacity below the population, patience or balking");
            }
        }
        for (Route route : routes) {
            String field = "stations." + route.from() + ".routing";
            for (String end : List.of(route.from(), route.to())) {
                if (!names.contains(end)) {
                    throw new BadInputException(
                            field + "." + end, "there is no station '" + end + "'; " + Text.suggestion(end, names));
                }
            }
            Require.that(
                    route.customerClass().isEmpty() || classes.contains(route.customerClass()),
                    field,
                    "there is no class '" + route.customerClass() + "'");
        }
        population.values().forEach(n -> Require.between("population", n, 1, 1_000_000));
        Require.that(
                population.isEmpty() || population.keySet().equals(Set.copyOf(classes)),
                "population",
                "must give a number for each class: " + String.join(", ", classes));
        boolean[] visited = new boolean[stations.size()];
        classes.forEach(c -> new Traffic(stations, routes, c).validate(!population.isEmpty(), visited));
        for (int i = 0; i < visited.length; i++) {
            Require.that(visited[i], "stations." + stations.get(i).name(), "no customer ever reaches it");
        }
    }

    private void validate(boolean closed, boolean[] visited) {
        int n = routing.length;
        String who = customerClass.isEmpty() ? "customers" : "customers of class '" + customerClass + "'";
        boolean[] reached = reached(closed);
        Require.that(
                IntStream.range(0, n).anyMatch(i -> reached[i]),
                "stations",
                "no " + who + " arrive anywhere; give a station arrivals, or the network a population");
        boolean[] ends = new boolean[n];
        for (int i = 0; i < n; i++) {
            visited[i] |= reached[i];
            Require.that(
                    !reached[i] || at(i).isPresent(),
                    field(stations.get(i), "classes"),
                    who + " are routed here, but the station has no service for them");
            Require.that(
                    !closed || !reached[i] || exit(i) == 0,
                    field(stations.get(i), "routing"),
                    "must sum to 1, since " + who + " cannot leave a closed network");
            ends[i] = closed ? i == home() || !reached[i] : exit(i) > 0;
        }
        int trap = RateMatrices.firstCutOff(routing, ends);
        if (trap >= 0) {
            throw new BadInputException(
                    field(stations.get(trap), "routing"),
                    who + " at '" + stations.get(trap).name() + "' can never "
                            + (closed
                                    ? "return to '" + stations.get(home()).name() + "'"
                                    : "leave the network: it has no exit"));
        }
    }

    /** Which stations the class visits. */
    public boolean[] reached(boolean closed) {
        boolean[] reached = new boolean[routing.length];
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, routing.length)
                .filter(i -> closed
                        ? i == home()
                        : at(i).map(CustomerClass::arrivals).isPresent())
                .forEach(open::add);
        while (!open.isEmpty()) {
            int from = open.remove();
            if (!reached[from]) {
                reached[from] = true;
                IntStream.range(0, routing.length)
                        .filter(to -> routing[from][to] > 0)
                        .forEach(open::add);
            }
        }
        return reached;
    }

    private static String field(Station station, String key) {
        return "stations." + station.name() + "." + key;
    }
}
