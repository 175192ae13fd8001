package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Elimination;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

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
        if (Double.isNaN(rate)) {
            throw new NoAnswerException(NOT_A_NUMBER, "a rate of the chain is not a number");
        }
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

    /** The stationary distribution, checked against the balance of flows. Every state must lead to state 0, and none may exit. */
    public double[] stationary() {
        double[] shares = eliminate().stationary();
        double[] inflows = new double[states()];
        addFlow(shares, 1, inflows);
        double[] outflows = outflows();
        double fastest = Arrays.stream(outflows).max().orElseThrow();
        for (int state = 0; state < states(); state++) {
            Balance.require(inflows[state], shares[state] * outflows[state], fastest);
        }
        return shares;
    }

    /** Solves −T x = reward: with a reward of 1 everywhere, x is the mean time to absorption from each state. */
    public UnaryOperator<double[]> rewards() {
        return eliminate()::rewards;
    }

    Elimination eliminate() {
        Consumer<Elimination.Moves> all = visitor -> forEachMove(visitor::add);
        Elimination.Band band = Elimination.band(states(), all);
        Limits.operations(2.0 * states() * band.down() * band.up());
        Limits.states(band.entries());
        return new Elimination(band, all, exits);
    }
}
