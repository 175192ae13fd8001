package dev.lindley.simulator.internal.ties;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Law;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Models;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the clock for a model. */
public final class Ties {
    /**
     * Where the gaps have a density and a lone station has no other features than these, each customer's times hang on
     * an arrival instant of its own, so none can meet another's.
     */
    private static final Set<Feature> KEEP_CUSTOMERS_APART = EnumSet.of(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.CLASSES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.LCFS,
            Feature.RANDOM_ORDER,
            Feature.PRIORITY,
            Feature.PREEMPTION,
            Feature.PROCESSOR_SHARING,
            Feature.OWN_DISCIPLINE,
            Feature.MARKOVIAN_ARRIVALS,
            Feature.MARKOV_RENEWAL_ARRIVALS);

    private Ties() {}

    /** The plain clock where ties have probability zero, and the compensated one wherever that is not certain. */
    public static Timekeeping timekeepingFor(Model model) {
        boolean onlyGapsMatter = KEEP_CUSTOMERS_APART.containsAll(Features.of(model));
        Stream<Law> laws = Models.withPrimaryGroups(model)
                .flatMap(station -> station.classes().stream())
                .flatMap(customers -> onlyGapsMatter ? gaps(customers) : durations(customers));
        return laws.anyMatch(Atoms::arePossibleIn) ? Timekeeping.COMPENSATED : Timekeeping.PLAIN;
    }

    private static Stream<Law> gaps(CustomerClass customers) {
        return Stream.ofNullable(customers.arrivals()).flatMap(arrivals -> Models.gapLaws(arrivals).stream());
    }

    private static Stream<Law> durations(CustomerClass customers) {
        Stream<Law> atStation = Stream.concat(Stream.of(customers.service()), Stream.ofNullable(customers.patience()));
        return Stream.concat(gaps(customers), atStation);
    }
}
