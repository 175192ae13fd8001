package dev.lindley.analytic.internal.coverage;

import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import java.util.List;
import java.util.stream.Stream;

/** The stations whose overflow a model is offered. */
public final class PrimaryGroups {
    private PrimaryGroups() {}

    /** Those of every class and station, without their own primary groups; none if nothing overflows into the model. */
    public static List<Station> of(Model model) {
        List<Station> stations = model instanceof Network network ? network.stations() : List.of((Station) model);
        return stations.stream()
                .flatMap(station -> station.classes().stream())
                .flatMap(customers ->
                        customers.arrivals() instanceof Overflow overflow ? overflow.from().stream() : Stream.empty())
                .toList();
    }
}
