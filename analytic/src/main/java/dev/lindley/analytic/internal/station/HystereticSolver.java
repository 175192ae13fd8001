package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SWITCH_DOWN_RATE;
import static dev.lindley.model.Metric.SWITCH_RATE;
import static dev.lindley.model.Metric.SWITCH_UP_RATE;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.servedShare;
import static dev.lindley.model.Metric.timeShare;
import static dev.lindley.model.Metric.visit;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * M/M/c under hysteretic control with any number of levels and any room (Rao, "Waiting Times in an Exponential Queue
 * with Hysteretic Service Rate Control"). The chain is solved by elimination, which unlike the closed forms has no
 * trouble at a load of exactly 1.
 */
final class HystereticSolver {
    private final Station station;
    private final ControlLevels levels;
    /** Above this number only the top level holds, and the probabilities are geometric. */
    private final int edge;

    private final double hazard;
    /** By level, then number present up to the edge. */
    private final double[][] probabilities;

    private HystereticSolver(Station station) {
        this.station = station;
        levels = new ControlLevels(station);
        boolean unlimited = station.capacity() == Station.UNLIMITED;
        edge = Limits.states(
                unlimited ? Math.max(levels.most(levels.top - 1) + 1.0, station.servers()) : station.capacity());
        hazard = unlimited ? 1 - levels.arrivalRate / levels.deaths(edge, levels.top) : 1;
        Limits.states(4.0 * (levels.top + 1) * edge);
        int[][] index = new int[levels.top + 1][edge + 1];
        int states = 0;
        for (int n = 0; n <= edge; n++) {
            for (int k = 0; k <= levels.top; k++) {
                index[k][n] = n >= levels.least(k) && n <= levels.most(k) ? states++ : -1;
            }
        }
        Chain chain = new Chain(states);
        for (int k = 0; k <= levels.top; k++) {
            for (int n = levels.least(k); n <= Math.min(edge, levels.most(k)); n++) {
                if (n < edge) {
                    chain.rate(index[k][n], index[levels.afterArrival(n, k)][n + 1], levels.arrivalRate);
                }
                if (n > 0) {
                    chain.rate(index[k][n], index[levels.afterDeparture(n, k)][n - 1], levels.deaths(n, k));
                }
            }
        }
        double[] p = chain.stationary();
        double total = 1 + p[states - 1] * (1 - hazard) / hazard;
        probabilities = Arrays.stream(index)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(i -> i < 0 ? 0 : p[i] / total)
                        .toArray())
                .toArray(double[][]::new);
    }

    static Optional<Solution> solve(Station s) {
        boolean applies = StationSolution.isInOrder(s)
                && !s.control().isEmpty()
                && s.customers().isPatient()
                && s.customers().batch().isSingle()
                && s.population() == Station.UNLIMITED
                && s.servers() != Station.UNLIMITED
                && s.arrivals().poissonRate().isPresent()
                && s.service().exponentialRate().isPresent();
        return applies ? new HystereticSolver(s).solution() : Optional.empty();
    }

    private Optional<Solution> solution() {
        Counts number = Counts.of(
                0,
                IntStream.rangeClosed(0, edge)
                        .mapToDouble(n -> Arrays.stream(probabilities)
                                .mapToDouble(level -> level[n])
                                .sum())
                        .toArray(),
                hazard);
        double lost = hazard == 1 ? number.probability(edge) : 0;
        double admitted = levels.arrivalRate
                * (hazard == 1
                        ? IntStream.range(0, edge)
                                .mapToDouble(number::probability)
                                .sum()
                        : 1);
        Solution.Builder b = Solution.builder(station, "Markov chain of hysteretic control")
                .value(ARRIVAL_RATE, levels.arrivalRate)
                .value(P_LOSS, lost)
                .distribution(L_ARRIVAL, () -> number);
        StationSolution.addNumber(b, station, () -> number);
        b.value(
                P_WAIT,
                () -> levels.arrivalRate
                        * (hazard == 1
                                ? IntStream.range(station.servers(), edge)
                                        .mapToDouble(number::probability)
                                        .sum()
                                : number.survival(station.servers() - 1))
                        / admitted);
        b.value(W, number.moments().mean() / admitted).value(WQ, number.excess(station.servers()) / admitted);
        double up = 0;
        double down = 0;
        for (int level = 0; level <= levels.top; level++) {
            int k = level;
            double tail = k == levels.top ? number.survival(edge) : 0;
            b.value(timeShare(k), Arrays.stream(probabilities[k]).sum() + tail);
            b.value(
                    servedShare(k),
                    () -> (IntStream.rangeClosed(0, edge)
                                            .mapToDouble(n -> probabilities[k][n] * levels.deaths(n, k))
                                            .sum()
                                    + tail * levels.deaths(edge, k))
                            / admitted);
            b.distribution(Metric.numberAt(k), () -> Counts.of(0, probabilities[k], k == levels.top ? hazard : 1));
            addVisit(b, k);
            up += k < levels.top ? levels.arrivalRate * probabilities[k][levels.most(k)] : 0;
            down += k > 0 ? descent(k) : 0;
        }
        b.value(SWITCH_UP_RATE, up).value(SWITCH_DOWN_RATE, down).value(SWITCH_RATE, up + down);
        if (station.servers() == 1) {
            double scale = levels.arrivalRate / admitted;
            b.distribution(W, () -> new TaggedCustomer(levels, probabilities, hazard, scale, false).time());
            b.distribution(WQ, () -> new TaggedCustomer(levels, probabilities, hazard, scale, true).time());
        }
        return StationSolution.finish(b, station, admitted);
    }

    /** The rate of leaving a level downwards. */
    private double descent(int k) {
        return probabilities[k][levels.least(k)] * levels.deaths(levels.least(k), k);
    }

    private void addVisit(Solution.Builder b, int k) {
        int reach = edge;
        if (k == levels.top && hazard < 1) {
            if (levels.least(k) >= station.servers()) {
                // The sum of u − l + 2 busy periods of an M/M/1 queue (section 3.2 of the paper).
                double periods = levels.most(k - 1) - levels.least(k) + 2.0;
                double service = levels.deaths(edge, k);
                double drift = service - levels.arrivalRate;
                b.moments(
                        visit(k),
                        () -> new Moments(
                                periods / drift,
                                Math.sqrt(periods * (service + levels.arrivalRate) / Math.pow(drift, 3))));
            }
            reach = (int) Math.min(Limits.STATES + 1, edge + 45 / -Math.log1p(-hazard));
        }
        int most = k == levels.top ? reach : levels.most(k);
        b.distribution(visit(k), () -> visitTime(k, most));
    }

    /** The time to leave a level's range of numbers, from where the flows into it land. */
    private PhaseLaw visitTime(int k, int most) {
        int least = levels.least(k);
        Chain chain = new Chain(most - least + 1);
        for (int n = least; n <= most; n++) {
            if (n < most) {
                chain.rate(n - least, n + 1 - least, levels.arrivalRate);
            } else if (k < levels.top) {
                chain.exit(n - least, levels.arrivalRate);
            }
            if (n > least) {
                chain.rate(n - least, n - 1 - least, levels.deaths(n, k));
            } else {
                chain.exit(0, levels.deaths(n, k));
            }
        }
        Map<Integer, Double> entries = new HashMap<>();
        if (k > 0) {
            entries.put(levels.most(k - 1) + 1, levels.arrivalRate * probabilities[k - 1][levels.most(k - 1)]);
        }
        for (int above = k + 1; above <= levels.top; above++) {
            if (levels.afterDeparture(levels.least(above), above) == k) {
                entries.merge(levels.least(above) - 1, descent(above), Double::sum);
            }
        }
        double total = entries.values().stream().mapToDouble(x -> x).sum();
        if (entries.size() > 1 && !(total > 1e-290)) {
            throw new NoAnswerException(
                    NOT_A_NUMBER, "level " + k + " is entered too rarely for its visits to be computed");
        }
        double[] initial = new double[chain.states()];
        entries.forEach((n, flow) -> initial[n - least] = entries.size() == 1 ? 1 : flow / total);
        return new PhaseLaw(initial, chain);
    }
}
