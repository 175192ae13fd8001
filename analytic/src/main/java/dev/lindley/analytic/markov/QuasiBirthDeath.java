package dev.lindley.analytic.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The stationary distribution of a chain that moves at most one level at a time: π(n + 1) = π(n) R(n). The matrices
 * come from the top down by level reduction; with unlimited levels the topmost comes from Latouche and Ramaswami's
 * logarithmic reduction. The result is checked against the balance of flows, and refused if it fails.
 */
public final class QuasiBirthDeath {
    /** The rates out of one level; the diagonal of {@code within} is ignored. */
    public record Blocks(Matrix down, Matrix within, Matrix up) {}

    private final List<Matrix> levels;
    private final @Nullable RepeatingLevels repeating;

    private QuasiBirthDeath(IntFunction<Blocks> blocks, int top, @Nullable RepeatingLevels repeating) {
        this.repeating = repeating;
        Matrix[] ratios = new Matrix[top];
        Blocks upper = blocks.apply(top);
        Matrix censored = repeating == null
                ? upper.within()
                : upper.within()
                        .plus(repeating.ratio().times(blocks.apply(top + 1).down()));
        for (int n = top - 1; n >= 0; n--) {
            Blocks lower = blocks.apply(n);
            ratios[n] = lower.up().times(censored.timeBefore(upper.down().rowSums()));
            censored = lower.within().plus(ratios[n].times(upper.down()));
            upper = lower;
        }
        levels = climb(censored.stationary(), ratios);
        double total = levels.stream().limit(top).mapToDouble(Matrix::sum).sum()
                + fromTop().sum();
        levels.replaceAll(level -> level.times(1 / total));
        requireBalance(blocks);
    }

    /** Levels 0 to {@code top}. */
    public static QuasiBirthDeath finite(IntFunction<Blocks> blocks, int top) {
        return new QuasiBirthDeath(blocks, top, null);
    }

    /** Unlimited levels of a stable chain, whose blocks repeat from level {@code top} on (those down, from the next). */
    public static QuasiBirthDeath unlimited(IntFunction<Blocks> blocks, int top) {
        return new QuasiBirthDeath(blocks, top, RepeatingLevels.of(blocks.apply(top + 1)));
    }

    public int top() {
        return levels.size() - 1;
    }

    /** The probabilities of the phases of a level up to {@link #top()}, as a row. */
    public Matrix level(int n) {
        return levels.get(n);
    }

    /** The matrix R of the repeating levels; empty if the chain is finite. */
    public Optional<Matrix> ratio() {
        return Optional.ofNullable(repeating).map(RepeatingLevels::ratio);
    }

    /** The probabilities of the phases, summed over the top level and all above it. */
    public Matrix fromTop() {
        return repeating == null ? level(top()) : level(top()).times(repeating.sum());
    }

    /** The distribution of the level when each phase is weighted, by the column that {@code weights} gives for its level. */
    public Counts levels(IntFunction<Matrix> weights) {
        DoubleStream.Builder head = DoubleStream.builder();
        for (int n = 0; n <= top(); n++) {
            head.add(level(n).times(weights.apply(n)).sum());
        }
        if (repeating == null) {
            return Counts.of(head.build().toArray());
        }
        double hazard = repeating.extend(level(top()), weights.apply(top()), head);
        return Counts.of(0, head.build().toArray(), hazard).withErrorBound(repeating.errorBound());
    }

    /** Multiplies up from level 0. Levels can span any range, so each has its own power of two until all are known. */
    private static List<Matrix> climb(Matrix bottom, Matrix[] ratios) {
        List<Matrix> levels = new ArrayList<>(List.of(bottom));
        double[] powers = new double[ratios.length + 1];
        for (int n = 0; n < ratios.length; n++) {
            Matrix next = levels.get(n).times(ratios[n]);
            int shift = Math.getExponent(next.sum());
            powers[n + 1] = powers[n] + shift;
            levels.add(next.times(Math.scalb(1.0, -shift)));
        }
        double highest = Arrays.stream(powers).max().orElseThrow();
        for (int n = 0; n < levels.size(); n++) {
            levels.set(n, levels.get(n).times(Math.scalb(1.0, (int) (powers[n] - highest))));
        }
        return levels;
    }

    /** Checks every level up to the top, and the first that repeats. */
    private void requireBalance(IntFunction<Blocks> blocks) {
        int last = repeating == null ? top() : top() + 2;
        LevelFlows below = null;
        LevelFlows here = flows(blocks, 0);
        for (int n = 0; n < last; n++) {
            LevelFlows above = flows(blocks, n + 1);
            here.requireBalance(below, above);
            below = here;
            here = above;
        }
        if (repeating == null) {
            here.requireBalance(below, null);
        }
    }

    private LevelFlows flows(IntFunction<Blocks> blocks, int n) {
        Matrix level = level(Math.min(n, top()));
        for (int beyond = top(); beyond < n; beyond++) {
            level = level.times(ratio().orElseThrow());
        }
        return new LevelFlows(level, blocks.apply(Math.min(n, top() + 1)));
    }
}
