package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.analytic.markov.QuasiBirthDeath.Blocks;
import dev.lindley.model.NoAnswerException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The levels of a quasi-birth-death chain from where its blocks repeat, over which π(n + 1) = π(n) R.
 *
 * @param ratio R
 * @param sum I + R + R² + …, which is (I − R)⁻¹
 */
record RepeatingLevels(Matrix ratio, Matrix sum) {
    private static final double NEGLIGIBLE = 1e-17;
    /**
     * Both series double their reach with each term. The rounding of R grows in proportion to the number of levels that
     * matter, and would pass 1e-6 beyond this.
     */
    private static final int MOST_DOUBLINGS = 36;

    static RepeatingLevels of(Blocks blocks) {
        Matrix returns = blocks.within().plus(blocks.up().times(descent(blocks)));
        Matrix ratio = blocks.up().times(returns.timeBefore(blocks.down().rowSums()));
        return new RepeatingLevels(ratio, powerSum(ratio, blocks));
    }

    /** The rounding of R grows with the number of levels that matter: the trace of the sum is Σ 1 / (1 − eigenvalue). */
    double errorBound() {
        return Math.max(
                1e-12,
                2e-15
                        * IntStream.range(0, sum.rows())
                                .mapToDouble(i -> sum.get(i, i))
                                .sum());
    }

    /**
     * Adds the weighted probabilities of the levels after {@code level} to {@code head}, until the rest is negligible or
     * geometric. Returns the hazard of that rest, or 1.
     */
    double extend(Matrix level, Matrix weight, DoubleStream.Builder head) {
        // These weigh the levels ahead by 1, by their distance, and by about its square: a rare slow phase shows in the
        // last.
        Matrix mass = sum.times(weight);
        Matrix first = sum.times(mass);
        Matrix second = sum.times(first);
        double whole = level.times(mass).sum();
        Shape earlier = new Shape(level.toArray(), 0, 0);
        for (int n = 1, look = 4; ; n++) {
            Limits.operations(4.0 * n * ratio.rows() * ratio.rows());
            Limits.states(n);
            level = level.times(ratio);
            double here = level.times(weight).sum();
            head.add(here);
            double furthest = level.times(second).sum();
            if (furthest <= 1e-22 * whole) {
                return 1;
            }
            if (n == look) {
                double rest = level.times(mass).sum();
                double hazard = here / rest;
                Shape shape = new Shape(level.toArray(), n, hazard);
                if (shape.resembles(earlier)
                        && shape.isSteadySince(earlier)
                        && Math.abs(furthest * hazard * hazard - rest) < 1e-11 * rest) {
                    return hazard;
                }
                earlier = shape;
                look += look / 2;
            }
        }
    }

    /** G, the phase in which the level below is first reached, by Latouche and Ramaswami's logarithmic reduction. */
    private static Matrix descent(Blocks blocks) {
        Matrix stay = blocks.within().timeBefore(blocks.down().plus(blocks.up()).rowSums());
        Matrix down = stay.times(blocks.down());
        Matrix up = stay.times(blocks.up());
        Matrix descent = down;
        Matrix escape = up;
        for (int doublings = 0; !(escape.sum() <= NEGLIGIBLE); doublings++) {
            if (doublings == MOST_DOUBLINGS) {
                throw refusal(blocks);
            }
            Matrix twiceDown = down.times(down);
            Matrix twiceUp = up.times(up);
            stay = down.times(up)
                    .plus(up.times(down))
                    .timeBefore(twiceDown.plus(twiceUp).rowSums());
            down = stay.times(twiceDown);
            up = stay.times(twiceUp);
            descent = descent.plus(escape.times(down));
            escape = escape.times(up);
        }
        return descent;
    }

    /** (I + R)(I + R²)(I + R⁴)…, which unlike an inverse keeps the digits of its smallest entries. */
    private static Matrix powerSum(Matrix ratio, Blocks blocks) {
        Matrix sum = Matrix.identity(ratio.rows()).plus(ratio);
        Matrix power = ratio;
        // The next factor would add the square of this power.
        for (int doublings = 0; !(power.sum() * power.sum() <= NEGLIGIBLE); doublings++) {
            if (doublings == MOST_DOUBLINGS) {
                throw refusal(blocks);
            }
            power = power.times(power);
            sum = sum.plus(sum.times(power));
        }
        return sum;
    }

    /** Neuts's condition tells an unstable chain from one that only reaches too far. */
    private static NoAnswerException refusal(Blocks blocks) {
        Matrix phases = blocks.down().plus(blocks.within()).plus(blocks.up()).stationary();
        return phases.times(blocks.up()).sum() >= phases.times(blocks.down()).sum()
                ? new NoAnswerException(UNSTABLE, "the queue is unstable, so it has no steady state")
                : new NoAnswerException(
                        INACCURATE,
                        "the queue grows to billions, where rounding would spoil the answer: its load is too near 1, or a phase overloads it for too long");
    }
}
