package dev.lindley.study.input;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The top of a model file: its format, its costs, and either one station or a network. */
final class ModelReader {
    static final int FORMAT = 1;

    private ModelReader() {}

    /** The model. {@code warnings} is told of each part of the file that has no effect on it. */
    static Model model(Node root, Consumer<String> warnings) {
        if (root.find("format").map(Node::count).orElse(FORMAT) != FORMAT) {
            throw root.get("format").error("this version of Lindley reads format " + FORMAT + " only");
        }
        unit(root);
        return root.find("stations").isPresent() ? network(root, warnings) : station(root, warnings);
    }

    static Optional<String> unit(Node root) {
        return root.find("unit").map(Node::text).filter(unit -> !unit.isEmpty());
    }

    private static Station station(Node root, Consumer<String> warnings) {
        // 'stations' is absent, but a misspelling of it deserves the suggestion.
        StationReader.requireKeys(root, "stations", "format", "$schema", "unit");
        Station station = new StationReader(warnings).station(root, StationReader.name(root));
        return root.build(() -> {
            station.requireArrivals();
            return station.toBuilder().costs(costs(root, station)).build();
        });
    }

    private static Network network(Node root, Consumer<String> warnings) {
        Network network = new NetworkReader(root, warnings).network();
        Map<Metric, Double> costs = costs(root, network);
        return costs.isEmpty()
                ? network
                : root.build(() ->
                        new Network(network.name(), network.stations(), network.routes(), network.population(), costs));
    }

    private static Map<Metric, Double> costs(Node root, Model model) {
        Map<Metric, Double> prices = new LinkedHashMap<>();
        root.find("costs").map(Node::fields).orElse(Map.of()).forEach((name, price) -> {
            Metric metric = price.build(() -> Metrics.resolve(model, name));
            if (prices.put(metric, price.number()) != null) {
                throw price.error("is given twice");
            }
        });
        return prices;
    }
}
