package dev.lindley.analytic.internal.control;

import dev.lindley.analytic.internal.station.GeometricTail;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.model.Station;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The stationary distribution of (number present, level). It is solved by elimination, which unlike the closed forms has
 * no trouble at a load of exactly 1.
 */
final class ControlledChain {
    final ControlLevels levels;
    /** Above this number only the top level holds, and the probabilities are geometric. */
    final int edge;
    /** One minus their ratio; 1 if the room ends at the edge. */
    final double hazard;
    /** By level, then number present up to the edge. */
    final double[][] probabilities;

    ControlledChain(Station station) {
        levels = new ControlLevels(station);
        boolean unlimited = station.capacity() == Station.UNLIMITED;
        double ratio = levels.arrivalRate / levels.deaths(station.servers(), levels.top);
        double geometricFrom = Math.max(levels.most(levels.top - 1) + 1.0, station.servers());
        edge = Limits.states(unlimited ? geometricFrom + GeometricTail.explicitTerms(ratio) : station.capacity());
        hazard = unlimited ? 1 - ratio : 1;
        Limits.states(4.0 * (levels.top + 1) * edge);
        int[][] index = numberStates();
        double[] weights = chain(index).stationary();
        double total = 1 + weights[weights.length - 1] * (1 - hazard) / hazard;
        probabilities = Arrays.stream(index)
                .map(row -> Arrays.stream(row)
                        .mapToDouble(i -> i < 0 ? 0 : weights[i] / total)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The number present, at any level. */
    Counts number() {
        return Counts.of(
                0,
                IntStream.rangeClosed(0, edge)
                        .mapToDouble(n -> Arrays.stream(probabilities)
                                .mapToDouble(level -> level[n])
                                .sum())
                        .toArray(),
                hazard);
    }

    /** The number present while a level holds. */
    Counts numberAt(int level) {
        return Counts.of(0, probabilities[level], level == levels.top ? hazard : 1);
    }

    double timeShare(int level) {
        return Arrays.stream(probabilities[level]).sum() + beyondEdge(level);
    }

    /** The rate at which services end at a level. */
    double completions(int level) {
        return IntStream.rangeClosed(0, edge)
                        .mapToDouble(n -> probabilities[level][n] * levels.deaths(n, level))
                        .sum()
                + beyondEdge(level) * levels.deaths(edge, level);
    }

    /** The rate of leaving a level upwards. */
    double ascent(int level) {
        return level == levels.top ? 0 : levels.arrivalRate * probabilities[level][levels.most(level)];
    }

    /** The rate of leaving a level downwards. */
    double descent(int level) {
        return probabilities[level][levels.least(level)] * levels.deaths(levels.least(level), level);
    }

    private double beyondEdge(int level) {
        return level == levels.top ? probabilities[level][edge] * (1 - hazard) / hazard : 0;
    }

    /** By the number present first, so that moves are short; −1 where a level cannot hold. */
    private int[][] numberStates() {
        int[][] index = new int[levels.top + 1][edge + 1];
        int states = 0;
        for (int n = 0; n <= edge; n++) {
            for (int k = 0; k <= levels.top; k++) {
                index[k][n] = n >= levels.least(k) && n <= levels.most(k) ? states++ : -1;
            }
        }
        return index;
    }

    private Chain chain(int[][] index) {
        Chain chain = new Chain(index[levels.top][edge] + 1);
        for (int k = 0; k <= levels.top; k++) {
            for (int n = levels.least(k); n <= Math.min(edge, levels.most(k)); n++) {
                if (n < edge) {
                    chain.rate(index[k][n], index[levels.afterArrival(n, k)][n + 1], levels.arrivalRate);
                }
                if (n > 0) {
                    chain.rate(index[k][n], index[levels.afterDeparture(n, k)][n - 1], levels.deaths(n, k));
                }
            }
        }
        return chain;
    }
}
