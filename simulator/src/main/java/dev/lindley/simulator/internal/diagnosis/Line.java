package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.parts.StreamNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * The customers of one class at one station.
 *
 * @param place the station's scope in the names of metrics
 */
record Line(String place, Station station, CustomerClass customers) {
    static List<Line> of(Model model) {
        if (model instanceof Network network) {
            return network.stations().stream()
                    .flatMap(station -> at(station.name(), station))
                    .toList();
        }
        return at("", (Station) model).toList();
    }

    /** The lines of the primary groups that overflow into these, at any remove. */
    static Stream<Line> primaries(List<Line> lines) {
        return lines.stream()
                .flatMap(line ->
                        line.customers.arrivals() instanceof Overflow overflow ? overflow.from().stream() : Stream.of())
                .map(Line::of)
                .flatMap(group -> Stream.concat(group.stream(), primaries(group)));
    }

    private static Stream<Line> at(String place, Station station) {
        return station.classes().stream().map(customers -> new Line(place, station, customers));
    }

    Metric metric(Metric unscoped) {
        return unscoped.in(customers.name()).in(place);
    }

    /** The scopes whose metrics it counts in: everything, its station, its class, and its class at its station. */
    List<String> scopes() {
        return Stream.of("", place, customers.name(), metric(Metric.L).scope())
                .distinct()
                .toList();
    }

    String serviceStream() {
        return new StreamNames(place).service(customers);
    }

    String batchStream() {
        return new StreamNames(place).batchSizes(customers);
    }

    /** Whether the other's services can hold it up. Under preemption a class never notices those below it. */
    boolean meets(Line other) {
        List<CustomerClass> ranks = station.classes();
        return place.equals(other.place)
                && (station.discipline() != Discipline.Standard.PREEMPTIVE
                        || ranks.indexOf(other.customers) <= ranks.indexOf(customers));
    }

    /** Whether nothing but service keeps it short: no limit on the room, no patience, and not everyone balks in the end. */
    boolean isUnbounded() {
        return station.room() == Station.UNLIMITED
                && station.servers() != Station.UNLIMITED
                && customers.patience() == null
                && customers.balking().joining(Station.UNLIMITED) > 0;
    }

    /** Whether a long line makes everyone's wait long, so that in the end its impatient customers all leave unserved. */
    boolean shedsImpatient() {
        return station.discipline() == Discipline.Standard.FCFS || station.discipline() == Discipline.Standard.RANDOM;
    }

    /** The number at the station beyond which it has no further server to use, speed to reach or arrival to deter. */
    double saturation() {
        int balking = station.classes().stream()
                .mapToInt(c -> c.balking().join().size())
                .max()
                .orElseThrow();
        int threshold = station.control().stream().mapToInt(Level::above).max().orElse(0);
        return Math.max((double) station.servers() + balking, threshold + 1);
    }

    /** As the subject of a sentence. */
    String name() {
        if (customers.name().isEmpty()) {
            return place.isEmpty() ? "the queue" : "station '" + place + "'";
        }
        return "class '" + customers.name() + "'" + (place.isEmpty() ? "" : " at station '" + place + "'");
    }
}
