package dev.lindley.analytic.internal.control;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.CONTROL;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.stream.IntStream;

/**
 * M/M/c under hysteretic control with any number of levels and any room (Rao, "Waiting Times in an Exponential Queue
 * with Hysteretic Service Rate Control").
 */
public final class HystereticSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .requiring(CONTROL)
            .handling(SEVERAL_SERVERS, CAPACITY)
            .given(LawFamily.EXPONENTIAL.gaps())
            .given(LawFamily.EXPONENTIAL.service())
            .solvedBy(station -> new HystereticSolver(station).solution());

    private final Station station;
    private final ControlledChain chain;
    private final Counts number;
    /** The probability that an arrival finds room. */
    private final double admission;

    private HystereticSolver(Station station) {
        this.station = station;
        chain = new ControlledChain(station);
        number = chain.number();
        admission = admittedFinding(0);
    }

    private Solution solution() {
        double admitted = chain.levels.arrivalRate * admission;
        Solution.Builder solution = Solution.builder(station, "Markov chain of hysteretic control")
                .value(ARRIVAL_RATE, chain.levels.arrivalRate)
                .value(P_LOSS, hasCapacity() ? number.probability(station.capacity()) : 0)
                .value(P_WAIT, () -> admittedFinding(station.servers()) / admission)
                .value(W, number.moments().mean() / admitted)
                .value(WQ, number.excess(station.servers()) / admitted)
                .distribution(L_ARRIVAL, () -> number);
        StationMetrics.addNumber(solution, station, () -> number);
        IntStream.rangeClosed(0, chain.levels.top).forEach(level -> addLevel(solution, level, admitted));
        double up = IntStream.rangeClosed(0, chain.levels.top)
                .mapToDouble(chain::ascent)
                .sum();
        double down = IntStream.rangeClosed(0, chain.levels.top)
                .mapToDouble(chain::descent)
                .sum();
        solution.value(Metric.SWITCH_UP_RATE, up)
                .value(Metric.SWITCH_DOWN_RATE, down)
                .value(Metric.SWITCH_RATE, up + down);
        if (station.servers() == 1) {
            solution.distribution(W, () -> taggedTime(false)).distribution(WQ, () -> taggedTime(true));
        }
        return StationMetrics.finish(solution, station, admitted);
    }

    private void addLevel(Solution.Builder solution, int level, double admitted) {
        solution.value(Metric.timeShare(level), chain.timeShare(level))
                .value(Metric.servedShare(level), () -> chain.completions(level) / admitted)
                .distribution(Metric.numberAt(level), () -> chain.numberAt(level));
        LevelVisit visit = new LevelVisit(chain, level);
        if (visit.isSumOfBusyPeriods(station.servers())) {
            solution.moments(Metric.visit(level), visit::momentsOfBusyPeriods);
        }
        solution.distribution(Metric.visit(level), visit::time);
    }

    /** The probability that an arrival finds at least so many present, and room. */
    private double admittedFinding(int least) {
        return hasCapacity()
                ? IntStream.range(least, station.capacity())
                        .mapToDouble(number::probability)
                        .sum()
                : number.survival(least - 1);
    }

    private boolean hasCapacity() {
        return station.capacity() != Station.UNLIMITED;
    }

    private Uniformized taggedTime(boolean waitOnly) {
        return new TaggedCustomer(chain.levels, chain.probabilities, chain.hazard, 1 / admission, waitOnly).time();
    }
}
