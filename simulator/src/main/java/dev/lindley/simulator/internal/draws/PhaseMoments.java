package dev.lindley.simulator.internal.draws;

import dev.lindley.model.PhaseType;
import dev.lindley.model.internal.Elimination;
import dev.lindley.model.internal.RateMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The partial moments of a phase-type law with generator T. Beyond x, what is left of the duration has the same phases,
 * so E[X^k; X &gt; x] = Σⱼ C(k, j) x^(k − j) · initial · exp(Tx) · j! (−T)^−j · 1.
 */
final class PhaseMoments implements PartialMoments {
    /** The matrix exponential takes the cube of the phases, and loses a digit for each decade between the rates. */
    private static final int MOST_PHASES = 100;

    private static final double MOST_STIFFNESS = 1e8;
    private static final int ORDERS = 9;
    private static final int SERIES_TERMS = 20;

    private final double[] initial;
    private final RealMatrix generator;

    /** By order, the moments of the time that is left in each phase. */
    private final double[][] remaining;

    /** Short enough that the series of exp(T · step) converges at once. */
    private final double step;

    /** exp(T · step · 2^i), until nothing is left. */
    private final List<RealMatrix> doublings = new ArrayList<>();

    private PhaseMoments(double[] initial, RealMatrix generator, double[][] remaining, double step) {
        this.initial = initial;
        this.generator = generator;
        this.remaining = remaining;
        this.step = step;
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(initial.length);
        for (RealMatrix power = series(identity, step); power.getNorm() > 0; power = power.multiply(power)) {
            doublings.add(power);
        }
    }

    static Optional<PartialMoments> of(PhaseType law) {
        int phases = law.initial().size();
        if (phases > MOST_PHASES) {
            return Optional.empty();
        }
        double[][] rates = RateMatrices.array(law.generator());
        double[] exits = RateMatrices.exitRates(law.generator());
        for (int i = 0; i < phases; i++) {
            rates[i][i] = 0;
            rates[i][i] = -StatUtils.sum(rates[i]) - exits[i];
        }
        double[][] remaining = remainingMoments(rates, exits);
        double fastest =
                IntStream.range(0, phases).mapToDouble(i -> -rates[i][i]).max().orElseThrow();
        if (!(fastest * StatUtils.max(remaining[1]) <= MOST_STIFFNESS)) {
            return Optional.empty();
        }
        double[] initial = law.initial().stream().mapToDouble(p -> p).toArray();
        return Optional.of(new PhaseMoments(initial, MatrixUtils.createRealMatrix(rates), remaining, 0.5 / fastest));
    }

    @Override
    public double between(int order, double from, double to) {
        return Math.max(0, beyond(order, from) - beyond(order, to));
    }

    private static double[][] remainingMoments(double[][] rates, double[] exits) {
        Elimination chain = Elimination.of((from, to) -> rates[from][to], exits);
        double[][] moments = new double[ORDERS][exits.length];
        Arrays.fill(moments[0], 1);
        for (int order = 1; order < ORDERS; order++) {
            moments[order] = chain.rewards(MathArrays.scale(order, moments[order - 1]));
        }
        return moments;
    }

    private double beyond(int order, double x) {
        if (x / step >= Math.scalb(1.0, doublings.size())) {
            return 0;
        }
        long steps = (long) (x / step);
        RealMatrix phases = series(MatrixUtils.createRowRealMatrix(initial), x - (double) steps * step);
        for (int i = 0; i < doublings.size(); i++) {
            if ((steps >> i & 1) == 1) {
                phases = phases.multiply(doublings.get(i));
            }
        }
        double sum = 0;
        for (int j = 0; j <= order; j++) {
            sum += CombinatoricsUtils.binomialCoefficientDouble(order, j)
                    * Math.pow(x, order - j)
                    * phases.operate(remaining[j])[0];
        }
        return sum;
    }

    /** start · exp(T · time), for a time of at most one step. */
    private RealMatrix series(RealMatrix start, double time) {
        RealMatrix term = start;
        RealMatrix sum = start;
        for (int k = 1; k <= SERIES_TERMS; k++) {
            term = term.multiply(generator).scalarMultiply(time / k);
            sum = sum.add(term);
        }
        return sum;
    }
}
