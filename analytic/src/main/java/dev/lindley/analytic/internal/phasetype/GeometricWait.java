package dev.lindley.analytic.internal.phasetype;

import dev.lindley.analytic.markov.Matrix;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.QuasiBirthDeath;
import dev.lindley.analytic.markov.Steps;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.markov.Walk;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The wait in a matrix-geometric queue, without truncating the line. Customers who need k + 1 more completions have
 * the weights πRᵏB over the mixes of service phases. A uniformized step keeps that form, with B ← B·P₀ + R·B·P₁ (after
 * Ozawa, "Sojourn Time Distributions in the Queue Defined by a General QBD Process").
 */
final class GeometricWait implements Walk {
    private final Matrix ratio;
    private final Matrix front;
    private final Matrix all;
    private final Matrix staying;
    private final Matrix advancing;
    private Matrix weights;

    private GeometricWait(QuasiBirthDeath chain, Matrix weights, Matrix staying, Matrix advancing) {
        ratio = chain.ratio().orElseThrow();
        front = chain.level(chain.top());
        all = chain.fromTop();
        this.weights = weights;
        this.staying = staying;
        this.advancing = advancing;
    }

    /** From the rates of phase changes and of completions while all servers are busy. */
    static Uniformized of(QuasiBirthDeath chain, Matrix weights, Matrix changes, Matrix completions) {
        double[] out = changes.plus(completions).rowSums();
        double rate = 1.02 * Arrays.stream(out).max().orElseThrow();
        Matrix staying = Matrix.of(
                        out.length,
                        out.length,
                        to -> IntStream.range(0, out.length).forEach(i -> to.add(i, i, rate - out[i])))
                .plus(changes)
                .times(1 / rate);
        return new Uniformized(
                rate, () -> new Steps(new GeometricWait(chain, weights, staying, completions.times(1 / rate))), () -> {
                    Matrix dwell = changes.timeBefore(completions.rowSums());
                    Matrix ratio = chain.ratio().orElseThrow();
                    Matrix first = series(ratio, weights.times(dwell), completions.times(dwell));
                    Matrix second = series(ratio, first.times(dwell), completions.times(dwell));
                    return Moments.raw(
                            chain.fromTop().times(first).sum(),
                            2 * chain.fromTop().times(second).sum());
                });
    }

    /** Σ leftᵏ · middle · rightᵏ, doubling the number of terms each time. */
    private static Matrix series(Matrix left, Matrix middle, Matrix right) {
        Matrix sum = middle;
        for (; left.sum() > 1e-20; left = left.times(left), right = right.times(right)) {
            sum = sum.plus(left.times(sum).times(right));
        }
        return sum;
    }

    @Override
    public double mass() {
        return all.times(weights).sum();
    }

    @Override
    public double step() {
        Matrix advanced = weights.times(advancing);
        weights = weights.times(staying).plus(ratio.times(advanced));
        return front.times(advanced).sum();
    }

    @Override
    public double work() {
        return 500 + 2.0 * weights.rows() * weights.columns() * (weights.rows() + 2 * weights.columns());
    }

    @Override
    public Optional<double[]> state() {
        return Optional.of(weights.toArray());
    }
}
