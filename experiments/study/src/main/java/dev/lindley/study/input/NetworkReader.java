package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One network of a model file: its stations, routes and population. */
final class NetworkReader {
    private static final String ROUTING = "routing";
    /** The class of a route that every class without its own takes, and of a population without classes. */
    private static final String ANY_CLASS = "";

    private final Node root;
    private final Map<String, Node> written;
    private final StationReader stationReader;
    private final Consumer<String> warnings;

    NetworkReader(Node root, Consumer<String> warnings) {
        this.root = root.only("format", "$schema", "unit", "name", "stations", "arrivals", "population", "costs");
        this.written = root.get("stations").fields();
        this.stationReader = new StationReader(warnings);
        this.warnings = warnings;
    }

    /** The network without its costs. */
    Network network() {
        List<Station> stations = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        written.forEach((name, node) -> {
            Station station = station(node, name);
            stations.add(stations.isEmpty() ? withNetworkArrivals(station, node) : station);
            routes.addAll(routes(node, name, ANY_CLASS));
            classes(node).forEach((customerClass, own) -> routes.addAll(routes(own, name, customerClass)));
        });
        Network network =
                root.build(() -> new Network(StationReader.name(root), stations, routes, population(), Map.of()));
        warnOfUnusedParts(network);
        return network;
    }

    private Station station(Node node, String name) {
        StationReader.requireKeys(node, ROUTING);
        if (node.find("costs").isPresent()) {
            throw node.get("costs").error("belong at the top of a network, with names such as " + name + ".L");
        }
        node.find("name")
                .filter(own -> !own.tree().toString().equals(name))
                .ifPresent(
                        own -> warnings.accept(own.remark("not used, since a network's station is named by its key, '"
                                + name + "'; write the name there, or remove it")));
        return stationReader.station(node, name, ROUTING);
    }

    /** Arrivals at the top of the file enter at the first station. */
    private Station withNetworkArrivals(Station first, Node node) {
        Optional<Node> arrivals = root.find("arrivals");
        if (arrivals.isEmpty()) {
            return first;
        }
        if (first.hasClasses() || node.find("arrivals").isPresent()) {
            throw arrivals.get().error("would enter at the first station, which has arrivals or classes of its own");
        }
        return node.build(first.toBuilder().arrivals(stationReader.arrivals(arrivals.get()))::build);
    }

    private List<Route> routes(Node owner, String from, String customerClass) {
        List<Route> routes = new ArrayList<>();
        owner.find(ROUTING).ifPresent(routing -> {
            // A class with an empty routing of its own leaves, whatever the station's routing says.
            routes.add(new Route(from, from, customerClass, 0));
            routing.fields().forEach((to, probability) -> {
                String target = probability.build(() -> target(to));
                routes.add(routing.build(() -> new Route(from, target, customerClass, probability.number())));
            });
        });
        return routes;
    }

    private String target(String name) {
        return Names.match(name, written.keySet())
                .orElseThrow(() -> new BadInputException(
                        BadInputException.Kind.UNKNOWN_NAME,
                        "",
                        "there is no such station; " + Text.suggestion(name, written.keySet())));
    }

    private Map<String, Integer> population() {
        Map<String, Integer> population = new LinkedHashMap<>();
        root.find("population")
                .map(node -> node.isMapping() ? node.fields() : Map.of(ANY_CLASS, node))
                .orElse(Map.of())
                .forEach((customerClass, count) -> population.put(customerClass, count.count()));
        return population;
    }

    private void warnOfUnusedParts(Network network) {
        Map<String, boolean[]> reached = new HashMap<>();
        network.classNames()
                .forEach(name -> reached.put(name, network.traffic(name).reached(network.isClosed())));
        List<Node> stations = List.copyOf(written.values());
        for (int i = 0; i < stations.size(); i++) {
            int station = i;
            List<String> visitors = reached.entrySet().stream()
                    .filter(visits -> visits.getValue()[station])
                    .map(Map.Entry::getKey)
                    .toList();
            warnOfUnusedParts(stations.get(i), visitors);
        }
    }

    private void warnOfUnusedParts(Node station, List<String> visitors) {
        Map<String, Node> classes = classes(station);
        classes.forEach((name, node) -> {
            if (!visitors.contains(name)) {
                warnings.accept(
                        node.remark(
                                "not used, since no customer of this class comes to this station; route some here, or remove it"));
            }
        });
        boolean allRouteThemselves = visitors.stream()
                .map(classes::get)
                .allMatch(node -> node != null && node.find(ROUTING).isPresent());
        if (allRouteThemselves) {
            station.find(ROUTING)
                    .ifPresent(
                            routing -> warnings.accept(
                                    routing.remark(
                                            "not used, since every class that comes here has a routing of its own; write these routes there, or remove it")));
        }
    }

    private static Map<String, Node> classes(Node station) {
        return station.find("classes").map(Node::fields).orElse(Map.of());
    }
}
