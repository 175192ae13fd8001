package dev.lindley.model.internal;

import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.model.NoAnswerException;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Solves the linear systems of a Markov chain by the elimination of Grassmann, Taksar and Heyman. The chain is given by
 * the rates of its moves and exits. The diagonal of its generator T is never formed, and each pivot is a sum of what
 * leaves a state. Nothing is subtracted, so every result keeps its relative accuracy however stiff the chain is.
 *
 * <p>States are removed from the last to the first. The work stays within the band of the moves, and skips zeros.
 */
public final class Elimination {
    /** How far the moves go: at most {@code down} states towards the first, and {@code up} towards the last. */
    public record Band(int states, int down, int up) {
        /** How many numbers it takes to hold. */
        public double entries() {
            return (double) states * Math.min(states, down + up + 1.0);
        }

        private int row(int state) {
            return down + up + 1 >= states ? state * states : state * (down + up) + down;
        }

        private int lowestTarget(int state) {
            return Math.max(0, state - down);
        }

        private int lowestSource(int state) {
            return Math.max(0, state - up);
        }
    }

    /** The rate of the move from one state to another. */
    @FunctionalInterface
    public interface Rates {
        double between(int from, int to);
    }

    /** Receives the moves of a chain; the rates of one move add up. */
    @FunctionalInterface
    public interface Moves {
        void add(int from, int to, double rate);
    }

    private final Band band;
    private final int states;
    /** At the removal of each state: left of the diagonal the probabilities of its moves, above it the rates into it. */
    private final double[] entries;
    /** The total rate out of each state at its removal. */
    private final double[] pivots;

    /** The moves must lie within the band. Those from a state to itself have no effect. */
    public Elimination(Band band, Consumer<Moves> moves, double[] exits) {
        this.band = band;
        states = band.states();
        entries = new double[(int) band.entries()];
        pivots = new double[states];
        moves.accept((from, to, rate) -> entries[band.row(from) + to] += rate);
        double[] leaving = exits.clone();
        for (int k = states - 1; k >= 0; k--) {
            remove(k, leaving);
        }
    }

    /** For a chain whose rates are a function of source and target. */
    public static Elimination of(Rates rates, double[] exits) {
        int states = exits.length;
        Consumer<Moves> moves = visitor -> {
            for (int from = 0; from < states; from++) {
                for (int to = 0; to < states; to++) {
                    double rate = rates.between(from, to);
                    if (rate != 0 && from != to) {
                        visitor.add(from, to, rate);
                    }
                }
            }
        };
        return new Elimination(band(states, moves), moves, exits);
    }

    /** The narrowest band that holds these moves. */
    public static Band band(int states, Consumer<Moves> moves) {
        int[] reach = {0, 0};
        moves.accept((from, to, rate) -> {
            reach[0] = Math.max(reach[0], from - to);
            reach[1] = Math.max(reach[1], to - from);
        });
        return new Band(states, reach[0], reach[1]);
    }

    /**
     * The stationary distribution of a chain without exits, in which every state leads to the first. Each weight carries
     * its own power of two, because ratios such as 1.2^5000 are out of a double's range.
     */
    public double[] stationary() {
        requirePivots(1, "the chain does not return to its first state, or too seldom for a double to hold");
        double[] weights = new double[states];
        long[] powers = new long[states];
        weights[0] = 1;
        for (int k = 1; k < states; k++) {
            long power = greatestPowerInto(k, weights, powers);
            double inflow = 0;
            for (int i = band.lowestSource(k); i < k; i++) {
                inflow += shifted(weights[i] * entry(i, k), powers[i] - power);
            }
            if (inflow > 0) {
                int shift = Math.getExponent(inflow) - Math.getExponent(pivots[k]);
                weights[k] = Math.scalb(inflow, -shift) / pivots[k];
                powers[k] = power + shift;
            }
        }
        long highest = Arrays.stream(powers).max().orElseThrow();
        Arrays.setAll(weights, k -> shifted(weights[k], powers[k] - highest));
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Solves −T x = reward. With a reward of 1 everywhere, x is the mean time to exit from each state. */
    public double[] rewards(double[] reward) {
        requireExit();
        double[] x = reward.clone();
        for (int k = states - 1; k >= 0; k--) {
            x[k] /= pivots[k];
            for (int i = band.lowestSource(k); i < k; i++) {
                x[i] += entry(i, k) * x[k];
            }
        }
        for (int k = 0; k < states; k++) {
            for (int j = band.lowestTarget(k); j < k; j++) {
                x[k] += entry(k, j) * x[j];
            }
        }
        return x;
    }

    /** Solves −x T = start: x is the mean time spent in each state before the exit. */
    public double[] occupation(double[] start) {
        requireExit();
        double[] x = start.clone();
        for (int k = states - 1; k >= 0; k--) {
            for (int j = band.lowestTarget(k); j < k; j++) {
                x[j] += x[k] * entry(k, j);
            }
        }
        for (int k = 0; k < states; k++) {
            x[k] /= pivots[k];
            for (int j = k + 1; j < Math.min(states, k + band.up() + 1); j++) {
                x[j] += x[k] * entry(k, j);
            }
        }
        return x;
    }

    /** The fundamental matrix (−T)⁻¹: the {@link #occupation} from each state, all rows at once. */
    public double[][] fundamental() {
        requireExit();
        double[][] x = new double[states][states];
        for (int k = states - 1; k >= 0; k--) {
            x[k][k] = 1;
            for (int j = k; j < states; j++) {
                x[k][j] /= pivots[k];
            }
            for (int i = band.lowestSource(k); i < k; i++) {
                addMultiple(entry(i, k), x[k], x[i], k);
            }
        }
        for (int k = 0; k < states; k++) {
            for (int j = band.lowestTarget(k); j < k; j++) {
                addMultiple(entry(k, j), x[j], x[k], 0);
            }
        }
        return x;
    }

    /** Sends each move into state k on to wherever k leads. */
    private void remove(int k, double[] leaving) {
        int row = band.row(k);
        int least = band.lowestTarget(k);
        while (least < k && entries[row + least] == 0) {
            least++;
        }
        pivots[k] = leaving[k];
        for (int j = least; j < k; j++) {
            pivots[k] += entries[row + j];
        }
        for (int j = least; j < k; j++) {
            entries[row + j] /= pivots[k];
        }
        double exit = leaving[k] / pivots[k];
        for (int i = band.lowestSource(k); i < k; i++) {
            int source = band.row(i);
            double rate = entries[source + k];
            if (rate != 0) {
                leaving[i] += rate * exit;
                for (int j = least; j < k; j++) {
                    entries[source + j] += rate * entries[row + j];
                }
            }
        }
    }

    private double entry(int from, int to) {
        return entries[band.row(from) + to];
    }

    private long greatestPowerInto(int k, double[] weights, long[] powers) {
        long power = Long.MIN_VALUE / 2;
        for (int i = band.lowestSource(k); i < k; i++) {
            if (weights[i] * entry(i, k) > 0) {
                power = Math.max(power, powers[i]);
            }
        }
        return power;
    }

    private void requireExit() {
        requirePivots(0, "the chain never exits from some state, or too seldom for a double to hold");
    }

    private void requirePivots(int from, String otherwise) {
        for (int k = from; k < states; k++) {
            if (!(pivots[k] >= Double.MIN_NORMAL && Double.isFinite(pivots[k]))) {
                throw new NoAnswerException(NOT_A_NUMBER, otherwise);
            }
        }
    }

    /** value · 2^power, for a power that is not above zero unless the value is zero. */
    private static double shifted(double value, long power) {
        return value == 0 ? 0 : Math.scalb(value, (int) Math.max(power, Integer.MIN_VALUE));
    }

    private static void addMultiple(double factor, double[] row, double[] into, int from) {
        if (factor != 0) {
            for (int j = from; j < row.length; j++) {
                into[j] += factor * row[j];
            }
        }
    }
}
