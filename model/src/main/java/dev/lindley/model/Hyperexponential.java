package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.RateMatrices;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A mixture of exponential laws: P(X &gt; x) = Σ probabilities[i] · exp(−rates[i] · x). */
public record Hyperexponential(List<Double> probabilities, List<Double> rates) implements Law {
    public Hyperexponential {
        Require.that(rates.size() == probabilities.size(), "rates", "must be as many as the probabilities");
        Require.that(rates.size() <= RateMatrices.MOST_PHASES, "rates", "must be at most " + RateMatrices.MOST_PHASES);
        probabilities = Require.distribution("probabilities", probabilities);
        rates.forEach(rate -> Require.positive("rates", rate));
        rates = List.copyOf(rates);
    }

    /** Two phases that contribute equally to the mean: p = (1 ± √((cv² − 1) / (cv² + 1))) / 2, for cv ≥ 1. */
    public static Hyperexponential balanced(double mean, double cv) {
        Require.positive("mean", mean);
        Require.that(
                cv >= 1 && cv <= 1000,
                "cv",
                "must be between 1 and 1000, not " + Text.number(cv) + "; for less variation use erlang or gamma");
        double root = Math.sqrt((cv * cv - 1) / (cv * cv + 1));
        double rare = 1 / ((cv * cv + 1) * (1 + root));
        return new Hyperexponential(List.of(1 - rare, rare), List.of(2 * (1 - rare) / mean, 2 * rare / mean));
    }

    @Override
    public double mean() {
        return IntStream.range(0, rates.size())
                .mapToDouble(i -> probabilities.get(i) / rates.get(i))
                .sum();
    }

    @Override
    public Hyperexponential scaled(double factor) {
        return new Hyperexponential(
                probabilities, rates.stream().map(rate -> rate / factor).toList());
    }

    @Override
    public OptionalDouble exponentialRate() {
        double[] used = IntStream.range(0, rates.size())
                .filter(i -> probabilities.get(i) > 0)
                .mapToDouble(rates::get)
                .distinct()
                .toArray();
        return used.length == 1 ? OptionalDouble.of(used[0]) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.hyperexponential(this);
    }
}
