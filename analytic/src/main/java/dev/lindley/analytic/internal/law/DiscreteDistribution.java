package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Discrete;
import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finitely many values, each with its probability: the deterministic, empirical and discrete laws. */
final class DiscreteDistribution implements LawDistribution {
    /** A cumulative probability that is p but for rounding counts as reaching p. */
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    /** The distribution of the index into {@code values}. */
    private final Counts ranks;

    DiscreteDistribution(Discrete law) {
        values = law.values().stream().mapToDouble(x -> x).toArray();
        ranks = Counts.of(law.probabilities().stream().mapToDouble(p -> p).toArray());
    }

    /** Values that are equally likely, in rising order and perhaps with repeats. */
    DiscreteDistribution(List<Double> sample) {
        double[] distinct = new double[sample.size()];
        double[] repeats = new double[sample.size()];
        int count = 0;
        for (double value : sample) {
            if (count == 0 || value > distinct[count - 1]) {
                distinct[count++] = value + 0.0;
            }
            repeats[count - 1]++;
        }
        values = Arrays.copyOf(distinct, count);
        ranks = Counts.of(Arrays.copyOf(repeats, count));
    }

    @Override
    public double moment(int order) {
        return expected(x -> Math.pow(x, order));
    }

    @Override
    public Moments moments() {
        double mean = moment(1);
        return new Moments(mean, Math.sqrt(expected(x -> (x - mean) * (x - mean))));
    }

    @Override
    public double survival(double x) {
        // Adding zero turns −0 into 0, which the search tells apart.
        int found = Arrays.binarySearch(values, x + 0.0);
        return ranks.survival(found >= 0 ? found : -found - 2);
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double quantile(double p) {
        return values[(int) ranks.quantile(Require.fraction("percentile", p) * (1 - ROUNDING))];
    }

    @Override
    public List<Double> breaks() {
        return List.of(values[0], values[values.length - 1]);
    }

    private double expected(DoubleUnaryOperator f) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> ranks.probability(i) * f.applyAsDouble(values[i]))
                .sum();
    }
}
