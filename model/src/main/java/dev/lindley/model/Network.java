package dev.lindley.model;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Require;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Named stations joined by routes; the probability that no route takes leaves the network. A customer who finds a
 * station full, balks or abandons is lost to the whole network: nothing blocks.
 *
 * @param stations a station without classes serves every class alike
 * @param population for a closed network the number of customers of each class (the empty name if there are no
 *     classes); empty for an open one
 */
public record Network(
        String name,
        List<Station> stations,
        List<Route> routes,
        Map<String, Integer> population,
        Map<Metric, Double> costs)
        implements Model {
    public Network {
        Require.that(!stations.isEmpty() && stations.size() <= 2000, "stations", "must number 1 to 2000");
        population = Collections.unmodifiableMap(new LinkedHashMap<>(population));
        stations = Traffic.withEveryClass(stations, population.keySet());
        routes = List.copyOf(routes);
        costs = Metrics.prices(costs);
        Traffic.validate(stations, routes, population);
    }

    public static Network open(List<Station> stations, List<Route> routes) {
        return new Network("", stations, routes, Map.of(), Map.of());
    }

    public static Network closed(List<Station> stations, List<Route> routes, int population) {
        return new Network("", stations, routes, Map.of("", population), Map.of());
    }

    public boolean isClosed() {
        return !population.isEmpty();
    }

    /** The classes, in the order in which the stations first name them; the empty name alone if there are none. */
    public List<String> classNames() {
        return Traffic.classNames(stations);
    }

    /** How one class moves through the network. */
    public Traffic traffic(String customerClass) {
        return new Traffic(stations, routes, customerClass);
    }

    @Override
    public Optional<String> instability() {
        if (isClosed()) {
            return Optional.empty();
        }
        Map<String, double[]> rates = new HashMap<>();
        classNames().forEach(c -> rates.put(c, traffic(c).certainRates()));
        return IntStream.range(0, stations.size())
                .mapToObj(i -> stations.get(i)
                        .overload(
                                "station '" + stations.get(i).name() + "'",
                                c -> requireNonNull(rates.get(c.name()))[i]))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
