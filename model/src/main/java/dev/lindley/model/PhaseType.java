package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The time until a Markov chain, started by {@code initial}, leaves the phases that {@code generator} connects. */
public record PhaseType(List<Double> initial, List<List<Double>> generator) implements Law {
    public PhaseType {
        initial = Require.distribution("initial", initial);
        generator = RateMatrices.square("generator", generator, initial.size(), true);
        double[][] rates = RateMatrices.array(generator);
        boolean[] exits = new boolean[rates.length];
        for (int i = 0; i < rates.length; i++) {
            double exit = -Arrays.stream(rates[i]).sum();
            Require.that(exit >= 1e-9 * rates[i][i], "generator", "row " + (i + 1) + " must sum to zero or less");
            exits[i] = exit > -1e-12 * rates[i][i];
        }
        int trapped = RateMatrices.firstCutOff(rates, exits);
        Require.that(
                trapped < 0,
                "generator",
                "never ends from phase " + (trapped + 1) + "; some row that it leads to must sum to less than zero");
    }

    /** initial · (−generator)⁻¹ · 1. */
    @Override
    public double mean() {
        double[] ones = new double[initial.size()];
        Arrays.fill(ones, -1);
        double[] remaining = RateMatrices.solve(RateMatrices.array(generator), ones);
        return IntStream.range(0, ones.length)
                .mapToDouble(i -> initial.get(i) * remaining[i])
                .sum();
    }

    @Override
    public PhaseType scaled(double factor) {
        return new PhaseType(
                initial,
                generator.stream()
                        .map(row -> row.stream().map(rate -> rate / factor).toList())
                        .toList());
    }

    @Override
    public OptionalDouble exponentialRate() {
        return initial.size() == 1 ? OptionalDouble.of(1 / mean()) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.phaseType(this);
    }
}
