package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L_ARRIVAL;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Station;
import java.util.Optional;

/**
 * D/D/c. If the servers can keep up at all, each customer has left by the time the c-th after it arrives, so nobody
 * waits, and the number present alternates between the whole numbers on either side of service / gap.
 */
final class ClockworkSolver {
    private ClockworkSolver() {}

    static Optional<Solution> solve(Station s) {
        boolean constant = s.service() instanceof Deterministic
                && s.arrivals().gaps().filter(Deterministic.class::isInstance).isPresent();
        if (!constant
                || !StationSolution.isPlain(s)
                || s.population() != Station.UNLIMITED
                || !s.customers().batch().isSingle()) {
            return Optional.empty();
        }
        double rate = s.arrivals().meanRate().orElseThrow();
        double quotient = rate * s.service().mean();
        // 0.3 / 0.1 is meant to be 3.
        double load = Math.abs(quotient - Math.rint(quotient)) < 1e-12 * quotient ? Math.rint(quotient) : quotient;
        if (load > s.servers()) {
            return Optional.empty();
        }
        Solution.Builder b = Solution.builder(s, "constant gaps and services")
                .distribution(L_ARRIVAL, () -> Counts.of((int) Math.ceil(load) - 1, new double[] {1}, 1));
        StationSolution.addNumber(b, s, () -> Counts.of((int) load, new double[] {1 - load % 1, load % 1}, 1));
        StationSolution.addNoWaiting(b, s);
        return StationSolution.finish(b, s, rate);
    }
}
