package dev.lindley.model.internal;

import dev.lindley.model.Arrivals;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The features that a model uses. One that can have no effect is not used: patience where nobody waits, or priorities
 * among one class. The shapes of laws are no features; {@link LawTraits} has those.
 *
 * <p>{@code FeaturesTest} fails when a description gains a component that has no place here.
 */
public final class Features {
    private Features() {}

    /** A network has the features of all its stations. Those of an overflow's primary groups are their own. */
    public static Set<Feature> of(Model model) {
        return model instanceof Network network ? ofNetwork(network) : ofStation((Station) model, Station.UNLIMITED);
    }

    private static Set<Feature> ofNetwork(Network network) {
        Set<Feature> used = EnumSet.of(network.isClosed() ? Feature.CLOSED_NETWORK : Feature.OPEN_NETWORK);
        long customers = network.isClosed()
                ? network.population().values().stream().mapToLong(size -> size).sum()
                : Station.UNLIMITED;
        network.stations().forEach(station -> used.addAll(ofStation(station, customers)));
        if (network.isClosed()) {
            // A closed network is valid only if every station has room for everyone.
            used.remove(Feature.CAPACITY);
        }
        return used;
    }

    private static Set<Feature> ofStation(Station station, long mostPresent) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        if (station.servers() > 1) {
            used.add(station.servers() == Station.UNLIMITED ? Feature.INFINITE_SERVERS : Feature.SEVERAL_SERVERS);
        }
        if (station.capacity() != Station.UNLIMITED) {
            used.add(Feature.CAPACITY);
        }
        if (station.population() != Station.UNLIMITED) {
            used.add(Feature.POPULATION);
        }
        if (station.hasClasses()) {
            used.add(Feature.CLASSES);
        }
        if (!station.control().isEmpty()) {
            used.add(Feature.CONTROL);
        }
        if (station.servers() < Math.min(station.room(), mostPresent)) {
            ofDiscipline(station).ifPresent(used::add);
        }
        station.classes().forEach(customers -> used.addAll(ofClass(customers, station.canWait())));
        return used;
    }

    private static Optional<Feature> ofDiscipline(Station station) {
        if (!(station.discipline() instanceof Discipline.Standard standard)) {
            return Optional.of(Feature.OWN_DISCIPLINE);
        }
        boolean ranks = station.classes().size() > 1;
        return switch (standard) {
            case FCFS -> Optional.empty();
            case LCFS -> Optional.of(Feature.LCFS);
            case RANDOM -> Optional.of(Feature.RANDOM_ORDER);
            case PRIORITY -> ranks ? Optional.of(Feature.PRIORITY) : Optional.empty();
            case PREEMPTIVE -> ranks ? Optional.of(Feature.PREEMPTION) : Optional.empty();
            case PROCESSOR_SHARING -> Optional.of(Feature.PROCESSOR_SHARING);
        };
    }

    private static Set<Feature> ofClass(CustomerClass customers, boolean canWait) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        if (!customers.batch().isSingle()) {
            used.add(Feature.BATCHES);
        }
        if (canWait && customers.patience() != null) {
            used.add(Feature.PATIENCE);
        }
        if (canWait && !customers.balking().isNever()) {
            used.add(Feature.BALKING);
        }
        Arrivals arrivals = customers.arrivals();
        if (arrivals != null && arrivals.gaps().isEmpty()) {
            used.addAll(arrivals.accept(new OfProcess()));
        }
        return used;
    }

    private static final class OfProcess implements ArrivalsVisitor<Set<Feature>> {
        @Override
        public Set<Feature> poisson(Poisson process) {
            return Set.of();
        }

        @Override
        public Set<Feature> renewal(Renewal process) {
            return Set.of();
        }

        @Override
        public Set<Feature> markovian(MarkovianArrivals process) {
            return Set.of(Feature.MARKOVIAN_ARRIVALS);
        }

        @Override
        public Set<Feature> markovRenewal(MarkovRenewal process) {
            return Set.of(Feature.MARKOV_RENEWAL_ARRIVALS);
        }

        @Override
        public Set<Feature> overflow(Overflow process) {
            return Set.of(Feature.OVERFLOW);
        }
    }
}
