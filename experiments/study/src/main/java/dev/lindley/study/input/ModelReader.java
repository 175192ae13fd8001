package dev.lindley.study.input;

import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The stations, classes and networks of a model file. */
final class ModelReader {
    private static final int FORMAT = 1;
    private static final List<String> CLASS_KEYS = List.of("arrivals", "service", "batch", "patience", "balking");
    private static final List<String> STATION_KEYS =
            List.of("name", "servers", "capacity", "population", "discipline", "control", "costs", "classes");

    private ModelReader() {}

    static Model model(Node n) {
        n.find("format").filter(format -> format.count() != FORMAT).ifPresent(format -> {
            throw format.error("this version of Lindley reads format " + FORMAT + " only");
        });
        if (n.find("stations").isPresent()) {
            return network(n.only("format", "$schema", "name", "stations", "arrivals", "population", "costs"));
        }
        only(n, List.of(CLASS_KEYS, STATION_KEYS, List.of("stations", "format", "$schema")));
        Station station = station(n, n.find("name").map(Node::text).orElse(""), List.of());
        return n.build(() -> {
            station.requireArrivals();
            return n.find("costs").isEmpty()
                    ? station
                    : station.toBuilder().costs(costs(n, station)).build();
        });
    }

    /** A primary group. */
    static Station station(Node n) {
        return station(
                only(n, List.of(CLASS_KEYS, STATION_KEYS)),
                n.find("name").map(Node::text).orElse(""),
                List.of());
    }

    private static Station station(Node n, String name, List<String> moreClassKeys) {
        Station.Builder b = Station.builder().name(name);
        Optional<Node> classes = n.find("classes");
        if (classes.isPresent()) {
            CLASS_KEYS.forEach(key -> n.find(key).ifPresent(misplaced -> {
                throw misplaced.error("the station has classes, so this belongs inside each class");
            }));
            if (classes.get().fields().isEmpty()) {
                throw classes.get().error("needs at least one class");
            }
            b.classes(classes.get().fields().entrySet().stream()
                    .map(c -> customers(only(c.getValue(), List.of(CLASS_KEYS, moreClassKeys)), c.getKey()))
                    .toList());
        } else {
            b.classes(List.of(customers(n, "")));
        }
        int servers = n.find("servers").map(ModelReader::limit).orElse(1);
        b.servers(servers);
        n.find("capacity").ifPresent(c -> b.capacity(Node.fold(c.text()).equals("servers") ? servers : limit(c)));
        n.find("population").ifPresent(p -> b.population(limit(p)));
        n.find("discipline").ifPresent(d -> b.discipline(d.choice(Discipline.Standard.class)));
        n.find("control")
                .ifPresent(levels -> b.control(
                        levels.items().stream().map(ModelReader::level).toList()));
        return n.build(b::build);
    }

    private static CustomerClass customers(Node n, String name) {
        return n.build(() -> new CustomerClass(
                name,
                n.find("arrivals").map(LawReader::arrivals).orElse(null),
                LawReader.law(n.get("service")),
                n.find("batch").map(LawReader::batch).orElse(Batch.single()),
                n.find("patience").map(LawReader::law).orElse(null),
                n.find("balking")
                        .map(b -> b.build(
                                () -> new Balking(b.only("join").get("join").numbers())))
                        .orElse(Balking.NEVER)));
    }

    private static Level level(Node n) {
        return n.build(() -> new Level(
                LawReader.mean(n.only("mean", "rate", "above", "below")),
                n.get("above").count(),
                n.get("below").count()));
    }

    private static int limit(Node n) {
        return Set.of("infinite", "unlimited", "inf", ".inf", "infinity").contains(Node.fold(n.text()))
                ? Station.UNLIMITED
                : n.count();
    }

    private static Network network(Node n) {
        List<Station> stations = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        Set<String> names = n.get("stations").fields().keySet();
        n.get("stations").fields().forEach((name, s) -> {
            only(s, List.of(CLASS_KEYS, STATION_KEYS, List.of("routing")));
            s.find("costs").ifPresent(costs -> {
                throw costs.error("belong at the top of a network, with names such as " + name + ".L");
            });
            Station station = station(s, name, List.of("routing"));
            Optional<Node> entering = n.find("arrivals").filter(arrivals -> stations.isEmpty());
            if (entering.isPresent()
                    && (station.hasClasses() || s.find("arrivals").isPresent())) {
                throw entering.get()
                        .error("would enter at the first station, which has arrivals or classes of its own");
            }
            stations.add(entering.map(arrivals -> station.toBuilder()
                            .arrivals(LawReader.arrivals(arrivals))
                            .build())
                    .orElse(station));
            addRoutes(s, name, "", names, routes);
            s.find("classes")
                    .ifPresent(
                            classes -> classes.fields().forEach((c, spec) -> addRoutes(spec, name, c, names, routes)));
        });
        Map<String, Integer> population = new LinkedHashMap<>();
        n.find("population")
                .ifPresent(p -> (p.isMapping() ? p.fields() : Map.of("", p))
                        .forEach((c, count) -> population.put(c, count.count())));
        String name = n.find("name").map(Node::text).orElse("");
        Network network = n.build(() -> new Network(name, stations, routes, population, Map.of()));
        return n.find("costs").isEmpty()
                ? network
                : n.build(() -> new Network(name, stations, routes, population, costs(n, network)));
    }

    private static void addRoutes(Node n, String from, String customerClass, Set<String> stations, List<Route> routes) {
        n.find("routing").ifPresent(routing -> {
            // A class with an empty routing of its own leaves, whatever the station's routing says.
            routes.add(new Route(from, from, customerClass, 0));
            routing.fields().forEach((to, p) -> {
                String target = stations.contains(to)
                        ? to
                        : stations.stream()
                                .filter(to::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(
                                        () -> p.error("there is no such station; " + Text.suggestion(to, stations)));
                routes.add(routing.build(() -> new Route(from, target, customerClass, p.number())));
            });
        });
    }

    private static Map<Metric, Double> costs(Node n, Model model) {
        Map<Metric, Double> prices = new LinkedHashMap<>();
        n.get("costs").fields().forEach((metric, price) -> {
            if (prices.put(price.build(() -> Metrics.resolve(model, metric)), price.number()) != null) {
                throw price.error("is given twice");
            }
        });
        return prices;
    }

    private static Node only(Node n, List<List<String>> keys) {
        return n.only(keys.stream().flatMap(List::stream).toArray(String[]::new));
    }
}
