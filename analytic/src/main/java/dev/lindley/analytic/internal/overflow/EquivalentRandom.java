package dev.lindley.analytic.internal.overflow;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.infinite.BinomialMoments;
import dev.lindley.analytic.internal.infinite.RenewalKernel;
import dev.lindley.analytic.internal.loss.ErlangLoss;
import dev.lindley.analytic.internal.loss.LossGroup;
import dev.lindley.analytic.internal.numeric.Roots;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;
import dev.lindley.model.internal.Quantity;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The loss of a finite overflow group, by the equivalent random method: replace the primary groups with one whose
 * overflow has the same mean and variance, and add the overflow group's trunks to that one. Wilkinson assumed exponential
 * holding times; here the variances are Machihara's, for the hyperexponential law that the model has.
 */
public final class EquivalentRandom {
    private static final Coverage<Station> COVERAGE = LossGroup.ANY
            .requiringOverflowFrom(() -> LossGroup.POISSON_PHASE_TYPE)
            .given(LawFamily.HYPEREXPONENTIAL.service());

    public static final Procedure<Station> SEVERAL_GROUPS = COVERAGE.given(Condition.needs(
                    "several primary groups",
                    station -> Models.primaryGroups(station).size() != 1))
            .solvedBy(EquivalentRandom::solve);
    public static final Procedure<Station> ONE_GROUP =
            COVERAGE.given(OverflowLoss.ONE_PRIMARY_GROUP).solvedBy(EquivalentRandom::solve);

    private final PhaseLaw holding;
    /** The mean of the whole overflow, in erlangs. */
    private final double overflow;

    private EquivalentRandom(PhaseLaw holding, double overflow) {
        this.holding = holding;
        this.overflow = overflow;
    }

    private static Solution solve(Station station) {
        PhaseLaw holding = PhaseLaw.of(station.service()).orElseThrow();
        double mean = 0;
        double variance = 0;
        double exponentialVariance = 0;
        for (Station group : Models.primaryGroups(station)) {
            RenewalKernel kernel = RenewalKernel.overflowOf(group);
            double part = kernel.rate() * station.service().mean();
            mean += part;
            variance += part > Double.MIN_NORMAL ? part * peakedness(kernel, holding) : 0;
            exponentialVariance += part * ErlangLoss.peakedness(group.servers(), LossGroup.load(group));
        }
        StationMetrics.requireOverflow(mean);
        return new EquivalentRandom(holding, mean).solution(station, variance / mean, exponentialVariance / mean);
    }

    private Solution solution(Station station, double peakedness, double exponentialPeakedness) {
        double wilkinson = wilkinsonTrunks(exponentialPeakedness);
        boolean exponential = holding.phases() == 1 && OverflowLoss.hasOneHoldingLaw(station);
        double trunks = exponential ? wilkinson : machiharaTrunks(peakedness, (int) wilkinson);
        Solution.Builder solution = Solution.builder(station, "equivalent random method")
                .approximate()
                .extra(Metric.of(Quantity.Standard.WILKINSON_LOSS), loss(wilkinson, station.servers()))
                .extra(Metric.of(Quantity.Standard.EQUIVALENT_TRUNKS), trunks)
                .extra(Metric.of(Quantity.Standard.EQUIVALENT_LOAD), ErlangLoss.loadFor(trunks, overflow));
        return OverflowLoss.finish(solution, station, overflow, loss(trunks, station.servers()));
    }

    /** The trunks whose overflow has this peakedness by Riordan's formula, which rises with their number from 1 at none. */
    private double wilkinsonTrunks(double peakedness) {
        DoubleUnaryOperator excess =
                trunks -> ErlangLoss.peakedness(trunks, ErlangLoss.loadFor(trunks, overflow)) - peakedness;
        if (excess.applyAsDouble(0) >= 0) {
            return 0;
        }
        double most = 1;
        while (excess.applyAsDouble(most) < 0) {
            most = Limits.states(2 * most);
        }
        return Roots.between("the trunks of the equivalent group", excess, 0, most, 1e-12);
    }

    /** The theory needs whole trunks, so this interpolates the squared peakedness, which is nearly linear in their number. */
    private double machiharaTrunks(double peakedness, int guess) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction squared =
                trunks -> known.computeIfAbsent(trunks, whole -> Math.pow(peakednessOfGroup(whole), 2));
        for (int below = guess; ; ) {
            double step = (peakedness * peakedness - squared.applyAsDouble(below))
                    / (squared.applyAsDouble(below + 1) - squared.applyAsDouble(below));
            if (!Double.isFinite(step)) {
                throw new NoAnswerException(
                        INACCURATE, "the overflow is too light for an equivalent group to be found");
            }
            int next = Limits.states(Math.max(0, below + Math.floor(step)));
            if (next == below || (known.containsKey(next) && known.containsKey(next + 1))) {
                return Math.max(0, below + step);
            }
            below = next;
        }
    }

    /** That of the one group with so many trunks whose overflow has the right mean. */
    private double peakednessOfGroup(int trunks) {
        if (trunks == 0) {
            return 1;
        }
        double rate = ErlangLoss.loadFor(trunks, overflow) / holding.moments().mean();
        return peakedness(RenewalKernel.lossGroup(rate, holding, trunks), holding);
    }

    private static double peakedness(RenewalKernel kernel, PhaseLaw holding) {
        BinomialMoments moments = new BinomialMoments(kernel, holding);
        double mean = moments.total(1, false);
        return 2 * moments.total(2, false) / mean + 1 - mean;
    }

    private double loss(double trunks, int added) {
        return ErlangLoss.blockingOfOverflow(trunks, ErlangLoss.loadFor(trunks, overflow), added);
    }
}
