package dev.lindley.simulator.internal.measures;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.ties.Atoms;
import java.util.List;

/**
 * What a model's structure lets happen. The metrics of everything else are constant for certain, and need no interval.
 *
 * @param serviceTime the longest mean service time, which is the scale of all times
 */
record Variability(
        double serviceTime,
        boolean waiting,
        boolean loss,
        boolean abandoning,
        boolean balking,
        boolean work,
        boolean stay) {
    /** For some of a station's classes. */
    static Variability at(Station station, List<CustomerClass> classes) {
        boolean work = classes.size() > 1 || !Atoms.of(classes.get(0).service()).isConstant();
        return new Variability(
                classes.stream().mapToDouble(c -> c.service().mean()).max().orElseThrow(),
                station.canWait(),
                station.capacity() < station.population(),
                classes.stream().anyMatch(c -> c.patience() != null),
                classes.stream().anyMatch(c -> !c.balking().isNever()),
                work,
                work || station.servers() < station.room() || !station.control().isEmpty());
    }

    /** From entry to exit, where every way of being turned away counts as a loss. */
    static Variability across(Network network) {
        List<Station> stations = network.stations();
        return new Variability(
                stations.stream().mapToDouble(s -> s.service().mean()).max().orElseThrow(),
                stations.stream().anyMatch(Station::canWait),
                !stations.stream().allMatch(Station::isLossless),
                /* abandoning= */ false,
                /* balking= */ false,
                /* work= */ true,
                /* stay= */ true);
    }
}
