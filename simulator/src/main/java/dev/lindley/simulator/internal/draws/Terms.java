package dev.lindley.simulator.internal.draws;

import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    private static final int SQUARE = 3;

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

    private final double[] kurtoses = new double[COUNT];
    private final List<Integer> useful;
    private final FarTail farTail;

    /** @param outcomes how many values the law can take */
    Terms(PartialMoments law, long outcomes) {
        perUnit = 1 / law.above(1, 0);
        double[] cuts = Arrays.stream(law.isLight() ? BEYOND_CUTS : BEYOND_HEAVY_CUTS)
                .map(law::exceededWith)
                .toArray();
        low = cuts[0] * perUnit;
        middle = cuts[1] * perUnit;
        high = cuts[LINEAR] * perUnit;
        farTail = new FarTail(law, cuts[LINEAR], law.exceededWith(BEYOND_CUTS[LINEAR]), perUnit);
        for (int term = 0; term < COUNT; term++) {
            int power = term == SQUARE ? 2 : 1;
            double cut = cuts[Math.min(term, LINEAR)];
            double[] raw = IntStream.rangeClosed(0, 4)
                    .mapToDouble(k -> k == 0 ? 1 : law.limited(k * power, cut) * Math.pow(perUnit, k * power))
                    .toArray();
            double mean = raw[1];
            means[term] = mean;
            variances[term] = raw[2] - mean * mean;
            double fourth = raw[4] - 4 * mean * raw[3] + 6 * mean * mean * raw[2] - 3 * Math.pow(mean, 4);
            kurtoses[term] = fourth / (variances[term] * variances[term]);
        }
        useful = Stream.of(LINEAR, SQUARE, 1, 0)
                .filter(term -> variances[term] > 100 * ACCURACY * means[term] * means[term])
                .limit(outcomes - 1)
                .toList();
    }

    public FarTail farTail() {
        return farTail;
    }

    public double mean(int term) {
        return means[term];
    }

    /** About how many draws it takes for one to show how the term varies: 1/p, if it is an outcome of probability p. */
    public double kurtosis(int term) {
        return kurtoses[term];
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
                + (term == SQUARE ? ")^2" : ")");
    }

    /** A value of the term in the law's own unit. */
    public double inUnits(int term, double value) {
        return value / Math.pow(perUnit, term == SQUARE ? 2 : 1);
    }
}
