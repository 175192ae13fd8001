package dev.lindley.analytic.internal.registry;

import static dev.lindley.model.internal.Feature.BALKING;
import static dev.lindley.model.internal.Feature.BATCHES;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.CONTROL;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.LCFS;
import static dev.lindley.model.internal.Feature.MARKOVIAN_ARRIVALS;
import static dev.lindley.model.internal.Feature.MARKOV_RENEWAL_ARRIVALS;
import static dev.lindley.model.internal.Feature.OVERFLOW;
import static dev.lindley.model.internal.Feature.PATIENCE;
import static dev.lindley.model.internal.Feature.POPULATION;
import static dev.lindley.model.internal.Feature.RANDOM_ORDER;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Statistic;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An order of service that ignores service times changes the spread of the waits, and nothing else. */
final class AnyOrder {
    /** The features under which that holds. Patience is among them only while it is exponential. */
    private static final Set<Feature> INDIFFERENT = EnumSet.of(
            SEVERAL_SERVERS,
            INFINITE_SERVERS,
            CAPACITY,
            POPULATION,
            BATCHES,
            PATIENCE,
            BALKING,
            CONTROL,
            MARKOVIAN_ARRIVALS,
            MARKOV_RENEWAL_ARRIVALS,
            OVERFLOW);

    private AnyOrder() {}

    /** The procedures of these methods for stations, each carried over to LCFS and random order. */
    static List<Procedure<?>> over(List<BuiltInMethod> inOrder) {
        return inOrder.stream()
                .flatMap(method -> method.procedures().stream())
                .<Procedure<?>>map(AnyOrder::of)
                .toList();
    }

    static <M extends Model> Procedure<M> of(Procedure<M> inOrder) {
        return inOrder.coverage()
                .limitedTo(INDIFFERENT)
                .requiring(LCFS, RANDOM_ORDER)
                .given(model -> LawFamily.EXPONENTIAL.patience().obstacles((Station) model))
                .solvedBy(model -> solve((Station) model, inOrder));
    }

    private static Solution solve(Station station, Procedure<?> inOrder) {
        Solution fcfs = inOrder.solve(
                station.toBuilder().discipline(Discipline.Standard.FCFS).build());
        return Solution.builder(station, fcfs.method())
                .include(fcfs, metric -> Optional.of(metric).filter(AnyOrder::isUnchanged))
                .build();
    }

    private static boolean isUnchanged(Metric metric) {
        return !StationMetrics.isOfWaiting(metric) || metric.statistic() == Statistic.Moment.MEAN;
    }
}
