package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A finite continuous-time Markov chain, given rate by rate. It is solved by the elimination of Grassmann, Taksar and
 * Heyman within the band of its rates: no subtraction, so tiny probabilities and huge times keep their digits. Number
 * the states so that moves are short.
 */
public final class Chain {
    private final double[] exits;
    private int[] from = new int[16];
    private int[] to = new int[16];
    private double[] rates = new double[16];
    private int moves;

    public Chain(int states) {
        exits = new double[Limits.states(states)];
    }

    public int states() {
        return exits.length;
    }

    /** Adds to the rate of a move. Moves from a state to itself have no effect. */
    public void rate(int source, int target, double rate) {
        if (source == target || !(rate > 0)) {
            return;
        }
        if (moves == rates.length) {
            Limits.states(moves);
            from = Arrays.copyOf(from, 2 * moves);
            to = Arrays.copyOf(to, 2 * moves);
            rates = Arrays.copyOf(rates, 2 * moves);
        }
        from[moves] = source;
        to[moves] = target;
        rates[moves++] = rate;
    }

    /** Adds to the rate of absorption from a state. */
    public void exit(int source, double rate) {
        exits[source] += rate;
    }

    public double exitRate(int source) {
        return exits[source];
    }

    public void forEachMove(Matrix.Entries visitor) {
        for (int m = 0; m < moves; m++) {
            visitor.add(from[m], to[m], rates[m]);
        }
    }

    public int moves() {
        return moves;
    }

    /** The total rate out of each state. */
    public double[] outflows() {
        double[] out = exits.clone();
        forEachMove((source, target, rate) -> out[source] += rate);
        return out;
    }

    /** Adds {@code factor} times the flow that {@code mass} sends along the moves to {@code into}. */
    public void addFlow(double[] mass, double factor, double[] into) {
        for (int m = 0; m < moves; m++) {
            into[to[m]] += factor * rates[m] * mass[from[m]];
        }
    }

    /** The stationary distribution. Every state must lead to state 0. */
    public double[] stationary() {
        return new Band().stationary();
    }

    /** Solves −T x = reward: with a reward of 1 everywhere, x is the mean time to absorption from each state. */
    public UnaryOperator<double[]> rewards() {
        return new Band()::solve;
    }

    private final class Band {
        private final int down;
        private final int up;
        private final double[] entries;
        private final double[] pivots = new double[states()];

        Band() {
            down = Math.max(
                    0, IntStream.range(0, moves).map(m -> from[m] - to[m]).max().orElse(0));
            up = Math.max(
                    0, IntStream.range(0, moves).map(m -> to[m] - from[m]).max().orElse(0));
            Limits.operations(2.0 * states() * down * up);
            entries = new double[Limits.states((double) states() * (down + up + 1))];
            forEachMove((source, target, rate) -> entries[row(source) + target] += rate);
            double[] leaving = exits.clone();
            for (int k = states() - 1; k >= 0; k--) {
                int least = Math.max(0, k - down);
                int pivotRow = row(k);
                pivots[k] = leaving[k];
                for (int j = least; j < k; j++) {
                    pivots[k] += entries[pivotRow + j];
                }
                for (int i = Math.max(0, k - up); i < k; i++) {
                    int target = row(i);
                    if (entries[target + k] > 0) {
                        double share = entries[target + k] / pivots[k];
                        leaving[i] += share * leaving[k];
                        for (int j = least; j < k; j++) {
                            entries[target + j] += share * entries[pivotRow + j];
                        }
                    }
                }
            }
        }

        private int row(int state) {
            return state * (down + up) + down;
        }

        /** Each weight carries its own power of two, because ratios such as 1.2^5000 are out of a double's range. */
        double[] stationary() {
            double[] weights = new double[states()];
            int[] powers = new int[states()];
            weights[0] = 1;
            int highest = 0;
            for (int k = 1; k < states(); k++) {
                int power = powers[k - 1];
                double sum = 0;
                for (int i = Math.max(0, k - up); i < k; i++) {
                    sum += Math.scalb(weights[i] * entries[row(i) + k], powers[i] - power);
                }
                sum /= pivots[k];
                int shift = sum > 0x1p200 || (sum > 0 && sum < 0x1p-200) ? Math.getExponent(sum) : 0;
                weights[k] = Math.scalb(sum, -shift);
                powers[k] = power + shift;
                highest = Math.max(highest, powers[k]);
            }
            for (int k = 0; k < states(); k++) {
                weights[k] = Math.scalb(weights[k], powers[k] - highest);
            }
            double total = Arrays.stream(weights).sum();
            if (!Double.isFinite(total)) {
                throw new NoAnswerException(NOT_A_NUMBER, "the chain's probabilities span more than a double can hold");
            }
            return Arrays.stream(weights).map(w -> w / total).toArray();
        }

        double[] solve(double[] reward) {
            double[] x = reward.clone();
            for (int k = states() - 1; k > 0; k--) {
                for (int i = Math.max(0, k - up); i < k; i++) {
                    x[i] += entries[row(i) + k] / pivots[k] * x[k];
                }
            }
            for (int k = 0; k < states(); k++) {
                for (int j = Math.max(0, k - down); j < k; j++) {
                    x[k] += entries[row(k) + j] * x[j];
                }
                x[k] /= pivots[k];
            }
            return x;
        }
    }
}
