package dev.lindley.analytic.internal.station;

import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The register of methods for one station, best first. */
public final class StationMethods {
    private StationMethods() {}

    public static Map<String, Method> all() {
        Map<String, Method> methods = new LinkedHashMap<>();
        methods.put("classes", of(ClassesSolver::solve));
        methods.put("birth-death", of(BirthDeathSolver::solve));
        methods.put("hysteretic", of(HystereticSolver::solve));
        methods.put("stages", of(StagesSolver::solve));
        methods.put("m-d-c", of(ConstantServiceSolver::solve));
        methods.put("d-d-c", of(ClockworkSolver::solve));
        methods.put("m-g-1", of(PollaczekKhinchine::solve));
        methods.put("gi-m-c", of(RenewalInputSolver::solve));
        methods.put("binomial-moments", of(InfiniteServerSolver::solve));
        methods.put("equivalent-random", of(EquivalentRandom::solveSeveral));
        methods.put("matrix-analytic", of(MatrixAnalyticSolver::solve));
        methods.put("overflow-loss", of(EquivalentRandom::solveOne));
        methods.put("batch-m-g-1", of(PollaczekKhinchine::solveBatches));
        methods.put("any-order", of(StationMethods::inAnyOrder));
        return methods;
    }

    private static Method of(Function<Station, Optional<Solution>> solver) {
        return model -> model instanceof Station station ? solver.apply(station) : Optional.empty();
    }

    /** An order of service that ignores service times changes the spread of the waits, and nothing else. */
    private static Optional<Solution> inAnyOrder(Station s) {
        boolean blind = s.discipline() == Discipline.Standard.LCFS || s.discipline() == Discipline.Standard.RANDOM;
        if (!blind || s.hasClasses()) {
            return Optional.empty();
        }
        Station inOrder = s.toBuilder().discipline(Discipline.Standard.FCFS).build();
        Set<Metric> changed = Set.of(Metric.W.sd(), Metric.WQ.sd(), Metric.WQ_DELAYED.sd());
        return all().values().stream()
                .flatMap(method -> method.solve(inOrder).stream())
                .findFirst()
                .map(fcfs -> Solution.builder(s, fcfs.method())
                        .include(fcfs, m -> Optional.of(m).filter(name -> !changed.contains(name)))
                        .build());
    }
}
