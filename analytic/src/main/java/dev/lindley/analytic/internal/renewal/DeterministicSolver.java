package dev.lindley.analytic.internal.renewal;

import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Station;

/**
 * D/D/c. If the servers can keep up at all, each customer has left by the time the c-th after it arrives, so nobody
 * waits, and the number present alternates between the whole numbers on either side of service / gap.
 */
public final class DeterministicSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .handling(SEVERAL_SERVERS, INFINITE_SERVERS, CAPACITY)
            .given(LawFamily.CONSTANT.gaps())
            .given(LawFamily.CONSTANT.service())
            .given(Condition.needs(
                    "servers that keep up with the arrivals", station -> load(station) <= station.servers()))
            .solvedBy(DeterministicSolver::solve);

    private DeterministicSolver() {}

    /** Service over gap, where 0.3 / 0.1 is meant to be 3. */
    private static double load(Station station) {
        double quotient =
                station.customers().offeredRate().orElse(0) * station.service().mean();
        return Math.abs(quotient - Math.rint(quotient)) < 1e-12 * quotient ? Math.rint(quotient) : quotient;
    }

    private static Solution solve(Station station) {
        double rate = station.arrivals().meanRate().orElseThrow();
        double load = load(station);
        Solution.Builder solution = Solution.builder(station, "constant gaps and services")
                .distribution(L_ARRIVAL, () -> Counts.of((int) Math.ceil(load) - 1, new double[] {1}, 1));
        StationMetrics.addNumber(
                solution, station, () -> Counts.of((int) load, new double[] {1 - load % 1, load % 1}, 1));
        StationMetrics.addNoWaiting(solution, station);
        return StationMetrics.finish(solution, station, rate);
    }
}
