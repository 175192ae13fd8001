package dev.lindley.study.fit;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** A station's long-run means: exactly where a solver is quick, and otherwise by simulation. */
final class SteadyState {
    private SteadyState() {}

    /**
     * Empty if no exact method covers it with at most so many phases in a level.
     *
     * @throws NoAnswerException if it has no steady state, or an infinite mean
     */
    static Optional<Solution> solved(Station station, List<Metric> metrics, double mostPhases) {
        station.requireStable();
        if (phases(station) > mostPhases) {
            return Optional.empty();
        }
        try {
            Solution solution = Solver.solve(station);
            metrics.forEach(solution::get);
            return Optional.of(solution).filter(Solution::isExact);
        } catch (NoAnswerException none) {
            if (none.kind() == NoAnswerException.Kind.INFINITE) {
                throw none;
            }
            return Optional.empty();
        }
    }

    /** One run, whose first fifth is the warm-up. */
    static Simulation simulation(Station station, List<Metric> metrics, long customers, long seed) {
        return Simulation.of(station)
                .metrics(metrics)
                .replications(1)
                .customers(customers)
                .warmup(customers / 4)
                .martingaleControls(false)
                .workers(Workers.threads(1))
                .seed(seed);
    }

    /** About the size of the matrices that a solver would need; 1 where there is a formula, or no method at all. */
    private static double phases(Station station) {
        if (station.hasClasses()) {
            return 1;
        }
        boolean poisson = station.arrivals().poissonRate().isPresent();
        boolean open = station.room() == Station.UNLIMITED;
        boolean single = station.customers().batch().isSingle();
        if (poisson && ((open && station.servers() == 1) || (single && !station.canWait()))) {
            return 1;
        }
        if (open
                && single
                && station.servers() != Station.UNLIMITED
                && station.service().exponentialRate().isPresent()) {
            return 1;
        }
        int inService = phases(station.service());
        double mixes = CombinatoricsUtils.binomialCoefficientDouble(
                Math.min(station.servers(), 1000) + inService - 1, inService - 1);
        int levels = open ? 1 : Math.max(1, station.room() / 100);
        return phases(station.arrivals().gaps().orElseThrow())
                * mixes
                * levels
                * Math.ceil(station.customers().batch().mean());
    }

    private static int phases(Law law) {
        int stages = LawTraits.of(law).stages();
        return stages > 0
                ? Math.min(stages, 1000)
                : PhaseLaw.of(law).map(PhaseLaw::phases).orElse(1);
    }
}
