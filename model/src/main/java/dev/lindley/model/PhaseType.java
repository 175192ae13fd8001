package dev.lindley.model;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.internal.Elimination;
import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.RateMatrices;
import dev.lindley.model.internal.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The time until a Markov chain, started by {@code initial}, leaves the phases that {@code generator} connects. */
public record PhaseType(List<Double> initial, List<List<Double>> generator) implements Law {
    /** How much of the law's probability may hang on digits that its rates cannot hold. */
    private static final double DOUBT = 1e-6;

    public PhaseType {
        initial = Require.distribution("initial", initial);
        generator = RateMatrices.square("generator", generator, initial.size(), true);
        double[] exits = RateMatrices.exitRates(generator);
        boolean[] ends = new boolean[exits.length];
        for (int i = 0; i < exits.length; i++) {
            List<Double> row = generator.get(i);
            Require.that(RateMatrices.typedSum(row) <= -1e-9 * row.get(i), "generator", surplus(i));
            ends[i] = exits[i] > 0;
        }
        int trapped = RateMatrices.firstCutOff(RateMatrices.array(generator), ends);
        Require.that(
                trapped < 0,
                "generator",
                "never ends from phase " + (trapped + 1) + "; some row that it leads to must sum to less than zero");
        requireBalance(initial, generator, exits);
    }

    /** initial · (−generator)⁻¹ · 1. */
    @Override
    public double mean() {
        return Arrays.stream(timeInPhases(initial, generator, RateMatrices.exitRates(generator)))
                .sum();
    }

    /** Refuses if the exit rates are so far below the others that the scaled generator cannot hold them. */
    @Override
    public PhaseType scaled(double factor) {
        BigDecimal divisor = BigDecimal.valueOf(Require.positive("factor", factor));
        // In decimals, so that a change of unit by a power of ten keeps every typed digit.
        UnaryOperator<Double> slower = rate ->
                BigDecimal.valueOf(rate).divide(divisor, MathContext.DECIMAL128).doubleValue();
        PhaseType scaled = new PhaseType(
                initial,
                IntStream.range(0, generator.size())
                        .mapToObj(i -> withoutSurplus(i).stream().map(slower).toList())
                        .toList());
        if (!(Math.abs(scaled.mean() / (factor * mean()) - 1) <= DOUBT)) {
            throw new NoAnswerException(
                    INACCURATE,
                    "the phase-type law cannot be scaled: its exit rates are lost in the rounding of its faster rates");
        }
        return scaled;
    }

    @Override
    public OptionalDouble exponentialRate() {
        return initial.size() == 1 ? OptionalDouble.of(1 / mean()) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.phaseType(this);
    }

    /**
     * A row without an exit is taken to balance. What it is off by, however small beside its own rates, must not matter,
     * unless it is a surplus that the rounding of the typed digits explains.
     */
    private static void requireBalance(List<Double> initial, List<List<Double>> generator, double[] exits) {
        double[] time = timeInPhases(initial, generator, exits);
        for (int i = 0; i < exits.length; i++) {
            double ignored = exits[i] > 0 ? 0 : RateMatrices.typedSum(generator.get(i)) * time[i];
            Require.that(ignored <= DOUBT || RateMatrices.balancesAsTyped(generator.get(i)), "generator", surplus(i));
            Require.that(
                    ignored >= -DOUBT,
                    "generator",
                    "the exit rate of row " + (i + 1) + " is lost in the rounding of its other rates");
        }
    }

    /** A row as it is read, since after scaling its digits would no longer explain a surplus. */
    private List<Double> withoutSurplus(int phase) {
        List<Double> row = new ArrayList<>(generator.get(phase));
        if (RateMatrices.typedSum(row) > 0) {
            row.set(phase, 0.0);
            row.set(phase, -RateMatrices.typedSum(row));
        }
        return row;
    }

    private static double[] timeInPhases(List<Double> initial, List<List<Double>> generator, double[] exits) {
        return Elimination.of((from, to) -> generator.get(from).get(to), exits)
                .occupation(initial.stream().mapToDouble(p -> p).toArray());
    }

    private static String surplus(int row) {
        return "row " + (row + 1) + " must sum to zero or less";
    }
}
