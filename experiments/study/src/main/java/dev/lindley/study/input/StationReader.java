package dev.lindley.study.input;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The stations of a model file, with their classes: alone, in a network or as an overflow's primary group. */
final class StationReader {
    private static final List<String> CLASS_KEYS = List.of("arrivals", "service", "batch", "patience", "balking");
    private static final List<String> STATION_KEYS =
            List.of("name", "servers", "capacity", "population", "discipline", "control", "costs", "classes");
    private static final Set<String> INFINITE = Set.of("infinite", "unlimited", "inf", ".inf", "infinity");

    private final Consumer<String> warnings;
    private final Forms<Arrivals> processes = ArrivalsReader.forms(this::primaryGroup);

    StationReader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Refuses any key but a station's, and these that its place in the file allows too. */
    static void requireKeys(Node station, String... more) {
        station.only(Stream.of(CLASS_KEYS, STATION_KEYS, List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    static String name(Node node) {
        return node.find("name").map(Node::text).orElse("");
    }

    /** The station without its costs. The caller reads those, and the further keys that it allows in a class. */
    Station station(Node node, String name, String... moreClassKeys) {
        Station.Builder station = Station.builder().name(name);
        station.classes(node.find("classes").isPresent() ? classes(node, moreClassKeys) : List.of(customers(node, "")));
        int servers = node.find("servers").map(StationReader::limit).orElse(1);
        station.servers(servers);
        node.find("capacity").ifPresent(capacity -> station.capacity(capacity(capacity, servers)));
        node.find("population").map(StationReader::limit).ifPresent(station::population);
        node.find("discipline")
                .map(word -> word.choice(Discipline.Standard.class))
                .ifPresent(station::discipline);
        node.find("control").map(StationReader::control).ifPresent(station::control);
        return node.build(station::build);
    }

    Arrivals arrivals(Node node) {
        return processes.read(node);
    }

    private Station primaryGroup(Node node) {
        requireKeys(node);
        node.find("costs")
                .ifPresent(costs -> warnings.accept(costs.remark(
                        "not counted, since only the metrics of the group that takes the overflow have prices; "
                                + "to price this primary group, write it as a model of its own")));
        return station(node, name(node));
    }

    private List<CustomerClass> classes(Node station, String... moreKeys) {
        for (String key : CLASS_KEYS) {
            if (station.find(key).isPresent()) {
                throw station.get(key).error("the station has classes, so this belongs inside each class");
            }
        }
        Node classes = station.get("classes");
        if (classes.fields().isEmpty()) {
            throw classes.error("needs at least one class");
        }
        String[] keys = Stream.concat(CLASS_KEYS.stream(), Stream.of(moreKeys)).toArray(String[]::new);
        return classes.fields().entrySet().stream()
                .map(named -> customers(named.getValue().only(keys), named.getKey()))
                .toList();
    }

    private CustomerClass customers(Node node, String name) {
        return node.build(() -> new CustomerClass(
                name,
                node.find("arrivals").map(this::arrivals).orElse(null),
                LawReader.LAWS.read(node.get("service")),
                node.find("batch").map(LawReader.BATCHES::read).orElse(Batch.single()),
                node.find("patience").map(LawReader.LAWS::read).orElse(null),
                node.find("balking").map(StationReader::balking).orElse(Balking.NEVER)));
    }

    private static Balking balking(Node node) {
        return node.build(() -> new Balking(node.only("join").get("join").numbers()));
    }

    private static List<Level> control(Node levels) {
        return levels.items().stream().map(StationReader::level).toList();
    }

    private static Level level(Node node) {
        node.only("mean", "rate", "above", "below");
        return node.build(() -> new Level(
                LawReader.mean(node),
                node.get("above").count(),
                node.get("below").count()));
    }

    private static int capacity(Node node, int servers) {
        return Names.fold(node.text()).equals("servers") ? servers : limit(node);
    }

    private static int limit(Node node) {
        return INFINITE.contains(Names.fold(node.text())) ? Station.UNLIMITED : node.count();
    }
}
