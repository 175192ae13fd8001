package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.model.NoAnswerException;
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
 * logarithmic reduction.
 */
public final class QuasiBirthDeath {
    /** The rates out of one level; the diagonal of {@code within} is ignored. */
    public record Blocks(Matrix down, Matrix within, Matrix up) {}

    private final List<Matrix> levels = new ArrayList<>();
    private final @Nullable Matrix ratio;

    private QuasiBirthDeath(IntFunction<Blocks> blocks, int top, @Nullable Matrix ratio) {
        this.ratio = ratio;
        Matrix[] ratios = new Matrix[top];
        Blocks upper = blocks.apply(top);
        Matrix censored = ratio == null
                ? upper.within()
                : upper.within().plus(ratio.times(blocks.apply(top + 1).down()));
        for (int n = top - 1; n >= 0; n--) {
            Blocks lower = blocks.apply(n);
            ratios[n] = lower.up().times(censored.timeBefore(upper.down().rowSums()));
            censored = lower.within().plus(ratios[n].times(upper.down()));
            upper = lower;
        }
        // Levels are kept at unit size with their logarithms beside them, since they can span any range.
        double[] logs = new double[top + 1];
        levels.add(censored.stationary());
        for (int n = 0; n < top; n++) {
            Matrix next = levels.get(n).times(ratios[n]);
            logs[n + 1] = logs[n] + Math.log(next.sum());
            levels.add(next.sum() > 0 ? next.times(1 / next.sum()) : next);
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        for (int n = 0; n <= top; n++) {
            levels.set(n, levels.get(n).times(Math.exp(logs[n] - largest)));
        }
        double total = levels.stream().limit(top).mapToDouble(Matrix::sum).sum()
                + fromTop().sum();
        levels.replaceAll(level -> level.times(1 / total));
    }

    /** Levels 0 to {@code top}. */
    public static QuasiBirthDeath finite(IntFunction<Blocks> blocks, int top) {
        return new QuasiBirthDeath(blocks, top, null);
    }

    /** Unlimited levels of a stable chain, whose blocks repeat from level {@code top} on (those down, from the next). */
    public static QuasiBirthDeath unlimited(IntFunction<Blocks> blocks, int top) {
        Blocks b = blocks.apply(top + 1);
        Matrix stay = b.within().timeBefore(b.down().plus(b.up()).rowSums());
        Matrix down = stay.times(b.down());
        Matrix up = stay.times(b.up());
        Matrix descent = down;
        for (Matrix escape = up; escape.sum() > 1e-17; escape = escape.times(up)) {
            Matrix twiceDown = down.times(down);
            Matrix twiceUp = up.times(up);
            stay = down.times(up)
                    .plus(up.times(down))
                    .timeBefore(twiceDown.plus(twiceUp).rowSums());
            down = stay.times(twiceDown);
            up = stay.times(twiceUp);
            descent = descent.plus(escape.times(down));
            if (down.sum() < 1e-17) {
                throw new NoAnswerException(UNSTABLE, "the queue is unstable, so it has no steady state");
            }
        }
        return new QuasiBirthDeath(
                blocks,
                top,
                b.up().times(b.within()
                        .plus(b.up().times(descent))
                        .timeBefore(b.down().rowSums())));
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
        return Optional.ofNullable(ratio);
    }

    /** The probabilities of the phases, summed over the top level and all above it. */
    public Matrix fromTop() {
        return ratio == null ? level(top()) : level(top()).times(geometricSum(ratio));
    }

    /** The distribution of the level when each phase is weighted, by the column that {@code weights} gives for its level. */
    public Counts levels(IntFunction<Matrix> weights) {
        DoubleStream.Builder head = DoubleStream.builder();
        for (int n = 0; n <= top(); n++) {
            head.add(level(n).times(weights.apply(n)).sum());
        }
        if (ratio == null) {
            return Counts.of(head.build().toArray());
        }
        Matrix weight = weights.apply(top());
        Matrix onwards = geometricSum(ratio).times(weight);
        Matrix level = level(top());
        Matrix earlier = level;
        double whole = level.times(onwards).sum();
        for (long n = 1, look = 4; ; n++) {
            Limits.operations(4.0 * (double) n * ratio.rows() * ratio.rows());
            Limits.states((double) n);
            level = level.times(ratio);
            double here = level.times(weight).sum();
            double rest = level.times(onwards).sum();
            head.add(here);
            if (rest <= 1e-22 * whole) {
                return Counts.of(head.build().toArray());
            }
            if (n == look) {
                double[] change = level.times(1 / level.sum())
                        .plus(earlier.times(-1 / earlier.sum()))
                        .toArray();
                if (Arrays.stream(change).map(Math::abs).sum() < 1e-13
                        && Math.abs(level.times(ratio).times(weight).sum() - here * (1 - here / rest)) < 1e-11 * here) {
                    return Counts.of(0, head.build().toArray(), here / rest);
                }
                earlier = level;
                look += look / 2;
            }
        }
    }

    private static Matrix geometricSum(Matrix ratio) {
        return Matrix.identity(ratio.rows()).plus(ratio.times(-1)).inverse();
    }
}
