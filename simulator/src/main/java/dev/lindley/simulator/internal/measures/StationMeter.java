package dev.lindley.simulator.internal.measures;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.parts.StationListener;
import dev.lindley.simulator.internal.parts.Visit;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.statistics.Needs;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes what happens at a station on to the statistics: its own, its classes', its levels' and its network's. */
public final class StationMeter implements StationListener {
    private final Run run;
    private final StationStatistics whole;

    /** Empty unless a metric of one of the classes is wanted. */
    private final GroupStatistics[] byClass;

    private final @Nullable LevelStatistics levels;
    private final @Nullable NetworkStatistics network;

    private final boolean steadySpeed;

    /** The names of its metrics begin with {@code scope}. */
    public StationMeter(Run run, Station station, String scope, @Nullable NetworkStatistics network) {
        this.run = run;
        this.network = network;
        steadySpeed = hasSteadySpeed(station);
        whole = new StationStatistics(station, scope, run.needs(), run.state().timekeeping());
        run.observe((elapsed, into) -> {
            whole.flushPath(run.now(), into);
            whole.flushRates(run.now(), elapsed, into);
        });
        run.follow((elapsed, into) -> whole.flushCustomers(run.isClosed(), into));
        boolean measuresClasses = station.hasClasses()
                && station.classes().stream().anyMatch(c -> isWanted(run.needs(), GroupStatistics.scopeOf(c, scope)));
        byClass = station.classes().stream()
                .filter(c -> measuresClasses)
                .map(c -> GroupStatistics.ofClass(run, station, c, scope))
                .toArray(GroupStatistics[]::new);
        levels = station.control().isEmpty() ? null : new LevelStatistics(run, station, scope);
    }

    /** Whether service always takes just the work drawn, so that a stay can be computed without the clock's rounding. */
    public static boolean hasSteadySpeed(Station station) {
        return station.control().isEmpty() && station.discipline() != Discipline.Standard.PROCESSOR_SHARING;
    }

    @Override
    public void arrivalInstant() {
        whole.number().arrivalInstant();
    }

    @Override
    public void arrived(Visit visit) {
        whole.countArrivals(1);
        if (visit.isMeasured()) {
            run.hold();
            whole.customers.arrived(visit.work());
        }
        if (byClass.length > 0) {
            byClass[visit.classIndex()].arrived(visit.isMeasured(), visit.work());
        }
    }

    @Override
    public void presentChanged(Visit visit, int change) {
        whole.number().change(run.now(), change);
        if (byClass.length > 0) {
            byClass[visit.classIndex()].present(change);
        }
        if (levels != null) {
            if (visit.outcome() == Outcome.SERVED) {
                levels.completed();
            }
            levels.presentChanged(change);
        }
    }

    @Override
    public void waitingChanged(Visit visit, int change) {
        if (byClass.length > 0) {
            byClass[visit.classIndex()].waiting(change);
        }
        if (network != null) {
            network.waitingChanged(requireNonNull(visit.passage()), change);
        }
    }

    @Override
    public void levelChanged(int level) {
        requireNonNull(levels).levelChanged(level);
    }

    @Override
    public void left(Visit visit) {
        boolean served = visit.outcome() == Outcome.SERVED;
        double stay = steadySpeed && served ? visit.waited() + visit.work() : visit.end() - visit.arrival();
        if (served) {
            whole.countCompletions(1);
        }
        if (visit.isMeasured()) {
            run.release();
            whole.customers.left(visit.outcome(), visit.waited(), stay);
        }
        if (byClass.length > 0) {
            GroupStatistics group = byClass[visit.classIndex()];
            if (served) {
                group.served(levels == null ? visit.work() : stay - visit.waited());
            }
            group.left(visit.isMeasured(), visit.outcome(), visit.waited(), stay);
        }
    }

    /** It asks after each quantity, since a large network wants far more metrics than there are quantities. */
    private static boolean isWanted(Needs needs, String scope) {
        return Stream.of(Quantity.Standard.values())
                .anyMatch(quantity -> needs.wants(Metric.of(quantity).in(scope)));
    }
}
