package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.named;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The loss of a finite overflow group, by the equivalent random method: replace the primary groups with one whose
 * overflow has the same mean and variance, and add the overflow group's trunks to that one. Wilkinson assumed exponential
 * holding times; here the variances are Machihara's, for the hyperexponential law that the model has.
 */
final class EquivalentRandom {
    private static final Metric WILKINSON = named("p_loss_wilkinson");

    private EquivalentRandom() {}

    static Optional<Solution> solveSeveral(Station s) {
        return primaries(s).filter(groups -> groups.size() > 1).flatMap(groups -> approximate(s, groups));
    }

    /** With one holding law throughout, primary and overflow trunks form one Erlang loss system, so the loss is exact. */
    static Optional<Solution> solveOne(Station s) {
        if (!isLoss(s)
                || !(s.arrivals() instanceof Overflow overflow)
                || overflow.from().size() > 1) {
            return Optional.empty();
        }
        Station primary = overflow.from().get(0);
        if (!isLoss(primary)
                || primary.arrivals().poissonRate().isEmpty()
                || !primary.service().equals(s.service())) {
            return primaries(s).flatMap(groups -> approximate(s, groups));
        }
        double load = load(primary);
        double overflowing = load * ErlangLoss.blocking(primary.servers(), load);
        return finish(
                Solution.builder(s, "Erlang's loss formula on both groups"),
                s,
                overflowing,
                loss(primary.servers(), overflowing, s.servers()));
    }

    private static boolean isLoss(Station s) {
        return StationSolution.isPlain(s)
                && s.capacity() == s.servers()
                && s.servers() <= 1_000_000
                && s.population() == Station.UNLIMITED
                && s.customers().batch().isSingle();
    }

    private static Optional<List<Station>> primaries(Station s) {
        boolean applies = isLoss(s)
                && PhaseLaw.of(s.service()).filter(PhaseLaw::isHyperexponential).isPresent();
        return applies
                        && s.arrivals() instanceof Overflow overflow
                        && overflow.from().stream().allMatch(RenewalKernel::isLossGroup)
                ? Optional.of(overflow.from())
                : Optional.empty();
    }

    private static Optional<Solution> approximate(Station s, List<Station> groups) {
        PhaseLaw holding = PhaseLaw.of(s.service()).orElseThrow();
        double mean = 0;
        double variance = 0;
        double exponentialVariance = 0;
        for (Station group : groups) {
            RenewalKernel kernel = RenewalKernel.overflowOf(group).orElseThrow();
            double part = kernel.rate() * s.service().mean();
            mean += part;
            variance += part > 0 ? part * peakedness(kernel, holding) : 0;
            exponentialVariance += part * ErlangLoss.peakedness(group.servers(), load(group));
        }
        double overflow = mean;
        if (!(overflow > 1e-250)) {
            throw new NoAnswerException(NOT_A_NUMBER, "the overflow is too small for a double to hold");
        }
        double target = exponentialVariance / overflow;
        UnivariateFunction excess =
                trunks -> ErlangLoss.peakedness(trunks, ErlangLoss.loadFor(trunks, overflow)) - target;
        double most = 1;
        while (excess.value(most) < 0) {
            most *= 2;
        }
        double wilkinson = excess.value(0) >= 0 ? 0 : new BrentSolver(1e-13, 1e-12, 0).solve(500, excess, 0, most);
        double trunks = holding.phases() == 1
                        && groups.stream().allMatch(g -> g.service().equals(s.service()))
                ? wilkinson
                : equivalentTrunks(holding, overflow, variance / overflow, (int) wilkinson);
        Solution.Builder b = Solution.builder(s, "equivalent random method")
                .approximate()
                .extra(WILKINSON, loss(wilkinson, overflow, s.servers()))
                .extra(named("equivalent_trunks"), trunks)
                .extra(named("equivalent_load"), ErlangLoss.loadFor(trunks, overflow));
        return finish(b, s, overflow, loss(trunks, overflow, s.servers()));
    }

    /** The theory needs whole trunks, so this interpolates the squared peakedness, which is nearly linear in their number. */
    private static double equivalentTrunks(PhaseLaw holding, double overflow, double peakedness, int guess) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction squared = trunks -> known.computeIfAbsent(
                trunks,
                n -> n == 0
                        ? 1
                        : Math.pow(
                                peakedness(
                                        RenewalKernel.lossGroup(
                                                ErlangLoss.loadFor(n, overflow)
                                                        / holding.moments().mean(),
                                                holding,
                                                n),
                                        holding),
                                2));
        double target = peakedness * peakedness;
        for (int below = guess; ; ) {
            double step = (target - squared.applyAsDouble(below))
                    / (squared.applyAsDouble(below + 1) - squared.applyAsDouble(below));
            int next = Math.max(0, below + (int) Math.floor(step));
            if (next == below || (known.containsKey(next) && known.containsKey(next + 1))) {
                return Math.max(0, below + step);
            }
            below = next;
        }
    }

    private static double peakedness(RenewalKernel kernel, PhaseLaw holding) {
        BinomialMoments moments = new BinomialMoments(kernel, holding);
        double mean = moments.total(1, false);
        return 2 * moments.total(2, false) / mean + 1 - mean;
    }

    private static double load(Station group) {
        return group.arrivals().poissonRate().orElseThrow() * group.service().mean();
    }

    private static double loss(double trunks, double overflow, int added) {
        double load = ErlangLoss.loadFor(trunks, overflow);
        return load * ErlangLoss.blocking(trunks + added, load) / overflow;
    }

    private static Optional<Solution> finish(Solution.Builder b, Station s, double overflow, double loss) {
        double carried = overflow * (1 - loss);
        b.value(P_LOSS, loss)
                .value(L, carried)
                .value(UTILIZATION, carried / s.servers())
                .value(ARRIVAL_RATE, overflow / s.service().mean());
        StationSolution.addNoWaiting(b, s);
        return StationSolution.finish(b, s, carried / s.service().mean());
    }
}
