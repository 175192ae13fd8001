package dev.lindley.simulator.internal.draws;

import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Four functions of a draw X whose means its law gives: min(X, c) for three cuts c, and the square of the last. All are
 * bounded, so their averages are close to normal however heavy the law's tail, and the tail itself is left to the run.
 * They are in units of the law's mean.
 */
public final class Terms implements Serializable {
    public static final int COUNT = 4;

    /** The term that is the draw itself, but for the rarest. */
    public static final int LINEAR = 2;

    /** The probabilities that a draw exceeds each cut. A heavy tail is cut sooner, where even the shortest run reaches it often. */
    private static final double[] BEYOND_CUTS = {0.75, 0.2, 1e-5};

    private static final double[] BEYOND_HEAVY_CUTS = {0.75, 0.2, 1e-4};

    /** How far the means can be trusted. */
    private static final double ACCURACY = 1e-7;

    final double perUnit;
    final double low;
    final double middle;
    final double high;

    private final double[] means = new double[COUNT];
    private final double[] variances = new double[COUNT];

    private final List<Integer> useful;

    /** @param outcomes how many values the law can take */
    Terms(PartialMoments law, long outcomes) {
        perUnit = 1 / law.above(1, 0);
        double[] cuts = Arrays.stream(law.isLight() ? BEYOND_CUTS : BEYOND_HEAVY_CUTS)
                .map(law::exceededWith)
                .toArray();
        for (int term = 0; term < cuts.length; term++) {
            means[term] = law.limited(1, cuts[term]) * perUnit;
            variances[term] = law.limited(2, cuts[term]) * perUnit * perUnit - means[term] * means[term];
        }
        low = cuts[0] * perUnit;
        middle = cuts[1] * perUnit;
        high = cuts[LINEAR] * perUnit;
        means[COUNT - 1] = variances[LINEAR] + means[LINEAR] * means[LINEAR];
        // A bound will do: the fourth power is at most the cut times the third.
        variances[COUNT - 1] =
                high * law.limited(3, cuts[LINEAR]) * Math.pow(perUnit, 3) - Math.pow(means[COUNT - 1], 2);
        useful = Stream.of(LINEAR, COUNT - 1, 1, 0)
                .filter(term -> variances[term] > 100 * ACCURACY * means[term] * means[term])
                .limit(outcomes - 1)
                .toList();
    }

    public double mean(int term) {
        return means[term];
    }

    /** The terms that vary by more than their means could be wrong, and no more of them than can be independent. */
    public List<Integer> useful() {
        return useful;
    }

    /**
     * How far the average of a term over so many draws can lie from its mean, except with this probability. By Bernstein's
     * inequality that is r + √(r² + 2vL/n), with variance v, L = ln(2/probability), and r = L/(3n) times the term's range.
     */
    public double mostDeviation(int term, double draws, double probability) {
        double logOdds = Math.log(2 / probability);
        double reach = new double[] {low, middle, high, high * high}[term] * logOdds / (3 * draws);
        double variance = Math.max(0, variances[term]) + ACCURACY * means[term] * means[term];
        return reach + Math.sqrt(reach * reach + 2 * variance * logOdds / draws) + ACCURACY * means[term];
    }

    /** The term in words. */
    public String name(int term) {
        return "mean of min(X, " + Text.number(new double[] {low, middle, high, high}[term] / perUnit, 3)
                + (term == COUNT - 1 ? ")^2" : ")");
    }

    /** A value of the term in the law's own unit. */
    public double inUnits(int term, double value) {
        return value / Math.pow(perUnit, term == COUNT - 1 ? 2 : 1);
    }
}
