package dev.lindley.analytic.internal.network;

import static dev.lindley.model.internal.Feature.CLASSES;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.LCFS;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.RANDOM_ORDER;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Obstacle;
import dev.lindley.analytic.internal.station.ServiceTimes;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The networks whose stationary distribution is a product over the stations. */
final class ProductForm {
    private ProductForm() {}

    /** Open or closed networks that lose nobody, and whose stations serve in an order blind to class and service time. */
    static Coverage<Network> orderBlind(Feature kind) {
        return Coverage.ofNetworks(kind)
                .handling(SEVERAL_SERVERS, INFINITE_SERVERS, CLASSES, LCFS, RANDOM_ORDER, PROCESSOR_SHARING);
    }

    /** The condition of Baskett, Chandy, Muntz and Palacios: no line, or one exponential service for all who come. */
    static Coverage<Network> coverage(Feature kind) {
        return orderBlind(kind).given(ProductForm::obstacles);
    }

    private static Stream<Obstacle> obstacles(Network network) {
        long mostPresent = network.isClosed()
                ? network.population().values().stream().mapToLong(size -> size).sum()
                : Station.UNLIMITED;
        Map<String, boolean[]> reached = new HashMap<>();
        Function<String, boolean[]> reachedBy = name ->
                reached.computeIfAbsent(name, key -> network.traffic(key).reached(network.isClosed()));
        return IntStream.range(0, network.stations().size()).boxed().flatMap(i -> {
            Station station = network.stations().get(i);
            if (!station.canWait() || station.servers() >= mostPresent) {
                return Stream.empty();
            }
            List<CustomerClass> coming = station.classes().stream()
                    .filter(customers -> reachedBy.apply(customers.name())[i])
                    .toList();
            return obstacles(coming).map(obstacle -> Condition.at(station, obstacle));
        });
    }

    private static Stream<Obstacle> obstacles(List<CustomerClass> inOneLine) {
        Stream<Obstacle> laws =
                LawFamily.EXPONENTIAL.obstacles("service", inOneLine.stream().map(CustomerClass::service));
        return ServiceTimes.haveOneMean(inOneLine)
                ? laws
                : Stream.concat(laws, Stream.of(new Obstacle.Unmet("needs one mean service time for all classes")));
    }
}
