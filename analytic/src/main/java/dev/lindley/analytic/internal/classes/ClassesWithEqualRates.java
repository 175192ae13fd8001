package dev.lindley.analytic.internal.classes;

import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.internal.Feature.CLASSES;
import static dev.lindley.model.internal.Feature.LCFS;
import static dev.lindley.model.internal.Feature.PREEMPTION;
import static dev.lindley.model.internal.Feature.PRIORITY;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.RANDOM_ORDER;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.ServiceTimes;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.Optional;

/**
 * M/M/c with one service rate for all classes. With priorities the mean wait is C/(cμ(1 − σₖ₋₁)(1 − σₖ)), where C is
 * Erlang's probability of delay and σₖ the load per server of the classes up to k (Cobham). With preemption those
 * classes form an M/M/c queue of their own.
 */
public final class ClassesWithEqualRates {
    public static final Procedure<Station> PROCEDURE = ClassLoads.POISSON
            .requiring(CLASSES)
            .requiring(SEVERAL_SERVERS)
            .handling(LCFS, RANDOM_ORDER, PRIORITY, PREEMPTION)
            .given(LawFamily.EXPONENTIAL.service())
            .given(Condition.needs(
                    "one mean service time for all classes at several servers",
                    station -> ServiceTimes.haveOneMean(station.classes())))
            .solvedBy(station -> new ClassesWithEqualRates(station).solution());

    private final Station station;
    private final ClassLoads classes;
    private final Discipline.Standard discipline;
    private final Solution pooled;

    private ClassesWithEqualRates(Station station) {
        this.station = station;
        classes = new ClassLoads(station);
        discipline = (Discipline.Standard) station.discipline();
        pooled = poolOfFirst(classes.size());
    }

    private Solution solution() {
        return classes.finish(
                Solution.builder(station, "M/M/c with equal service rates (Erlang C, Cobham)")
                        .include(pooled, metric -> Optional.of(metric).filter(this::isAsPooled)),
                this::meanWait);
    }

    private boolean isAsPooled(Metric metric) {
        if (metric.equals(P_WAIT)) {
            return discipline != Discipline.Standard.PREEMPTIVE;
        }
        return discipline == Discipline.Standard.FCFS || !StationMetrics.isOfWaiting(metric);
    }

    private double meanWait(int k) {
        return switch (discipline) {
            case FCFS, LCFS, RANDOM -> pooled.get(WQ);
            case PRIORITY ->
                pooled.get(P_WAIT) * station.service().mean() / (station.servers() * spareAfter(k) * spareAfter(k + 1));
            case PREEMPTIVE -> preemptedWait(k);
            case PROCESSOR_SHARING -> throw new IllegalStateException("nobody waits under processor sharing");
        };
    }

    /** Class k's line is the difference of two, which has no digits left if the class is a tiny part of them. */
    private double preemptedWait(int k) {
        if (classes.rate(k) < 1e-9 * classes.rateOfFirst(k)) {
            throw new NoAnswerException(
                    INACCURATE,
                    "the class '" + classes.get(k).name()
                            + "' is too rare beside those above it for its wait to be computed");
        }
        double higher = k == 0 ? 0 : poolOfFirst(k).get(LQ);
        return (poolOfFirst(k + 1).get(LQ) - higher) / classes.rate(k);
    }

    private double spareAfter(int count) {
        return 1 - classes.workOfFirst(count, 1) / station.servers();
    }

    private Solution poolOfFirst(int count) {
        return classes.pooled(classes.rateOfFirst(count), station.service().mean(), Discipline.Standard.FCFS);
    }
}
