package dev.lindley.analytic.internal.classes;

import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.internal.Feature.CLASSES;
import static dev.lindley.model.internal.Feature.LCFS;
import static dev.lindley.model.internal.Feature.PREEMPTION;
import static dev.lindley.model.internal.Feature.PRIORITY;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.RANDOM_ORDER;

import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.singleserver.PollaczekKhinchine;
import dev.lindley.analytic.internal.station.MissingMoment;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * M/G/1 with classes, or in an order other than that of arrival. Let σₖ be the load of the classes up to k, and Rₖ = Σ
 * λE[S²]/2 over them their residual work.
 *
 * <p>Without priorities the mean wait is R/(1 − ρ) in any order; LCFS divides its second moment by 1 − ρ, and random
 * order by 1 − ρ/2. With priorities it is R/((1 − σₖ₋₁)(1 − σₖ)) (Cobham). Preemption replaces R with Rₖ, and stretches
 * the service by 1/(1 − σₖ₋₁).
 */
public final class ClassesAtOneServer {
    public static final Procedure<Station> PROCEDURE = ClassLoads.POISSON
            .requiring(CLASSES, LCFS, RANDOM_ORDER)
            .handling(PRIORITY, PREEMPTION)
            .solvedBy(station -> new ClassesAtOneServer(station).solution());

    private final Station station;
    private final ClassLoads classes;
    private final boolean preemptive;
    private final boolean ranked;

    private ClassesAtOneServer(Station station) {
        this.station = station;
        classes = new ClassLoads(station);
        preemptive = station.discipline() == Discipline.Standard.PREEMPTIVE;
        ranked = preemptive || station.discipline() == Discipline.Standard.PRIORITY;
    }

    private Solution solution() {
        Solution.Builder solution =
                Solution.builder(station, ranked ? "M/G/1 with priorities (Cobham)" : "Pollaczek-Khinchine formulas");
        MissingMoment.declareForQueue(solution, station.classes(), "");
        double load = classes.load();
        List<Moments> waits = new ArrayList<>();
        List<Moments> stays = new ArrayList<>();
        for (int k = 0; k < classes.size(); k++) {
            String name = classes.get(k).name();
            MissingMoment.declareForQueue(solution, station.classes().subList(0, delaying(k)), name);
            Moments first = waitForFirstService(k);
            waits.add(preemptive && k > 0 ? first.plus(stretched(k, 0)) : first);
            stays.add(first.plus(
                    preemptive && k > 0
                            ? stretched(k, 1)
                            : Laws.moments(classes.get(k).service())));
            solution.value(WQ.sd().in(name), waits.get(k).sd())
                    .value(W.sd().in(name), stays.get(k).sd());
            if (!preemptive) {
                solution.value(P_WAIT.in(name), load).value(P_WAIT, load);
            }
        }
        solution.value(P_EMPTY, 1 - load).moments(WQ, () -> mixed(waits)).moments(W, () -> mixed(stays));
        if (!station.hasClasses()) {
            Solution inOrder = PollaczekKhinchine.SINGLE_ARRIVALS.solve(
                    station.toBuilder().discipline(Discipline.Standard.FCFS).build());
            solution.include(inOrder, metric -> Optional.of(metric).filter(name -> !StationMetrics.isOfWaiting(name)));
        }
        return classes.finish(solution, k -> waits.get(k).mean());
    }

    /** How many classes, from the first, can hold up class k with a service in progress. */
    private int delaying(int k) {
        return preemptive ? k + 1 : classes.size();
    }

    private Moments waitForFirstService(int k) {
        int higher = ranked ? k : 0;
        int through = ranked ? k + 1 : classes.size();
        double before = 1 - classes.workOfFirst(higher, 1);
        double after = 1 - classes.workOfFirst(through, 1);
        double mean = classes.workOfFirst(delaying(k), 2) / (2 * before * after);
        double second = classes.workOfFirst(delaying(k), 3) / (3 * before * before * after)
                + mean
                        * (classes.workOfFirst(through, 2) / (before * after)
                                + classes.workOfFirst(higher, 2) / (before * before));
        return Moments.raw(mean, second * overtaking());
    }

    /** The factor by which the order of service raises the second moment of the wait. */
    private double overtaking() {
        return switch ((Discipline.Standard) station.discipline()) {
            case FCFS, PRIORITY, PREEMPTIVE -> 1;
            case LCFS -> 1 / (1 - classes.load());
            case RANDOM -> 1 / (1 - classes.load() / 2);
            case PROCESSOR_SHARING -> throw new IllegalStateException("nobody waits under processor sharing");
        };
    }

    /** The busy periods of higher classes that interrupt one service, plus {@code own} times that service itself. */
    private Moments stretched(int k, int own) {
        Moments service = Laws.moments(classes.get(k).service());
        double higherLoad = classes.workOfFirst(k, 1);
        double factor = own + higherLoad / (1 - higherLoad);
        double jitter = service.mean() * classes.workOfFirst(k, 2) / Math.pow(1 - higherLoad, 3);
        return new Moments(factor * service.mean(), Math.sqrt(factor * factor * service.variance() + jitter));
    }

    private Moments mixed(List<Moments> byClass) {
        return Moments.raw(
                average(k -> byClass.get(k).mean()), average(k -> byClass.get(k).second()));
    }

    private double average(IntToDoubleFunction ofClass) {
        return IntStream.range(0, classes.size())
                        .mapToDouble(k -> classes.rate(k) * ofClass.applyAsDouble(k))
                        .sum()
                / classes.rate();
    }
}
